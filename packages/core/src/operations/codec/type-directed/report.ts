// What a node says while it is read, as warnings and faults.

import { NO_REPORT } from '@objmap/internal/source-nodes';
import { quote } from '@objmap/internal/wording';
import type { Key, Path } from '../../../kernel/data/walk.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import { addFault, type Fault, type FaultGroup, fail } from '../../../kernel/step/fault.js';
import type { Run } from '../../../kernel/step/run.js';
import { addWarning } from '../../../kernel/step/warnings.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import type { NodeReport, SourceNode } from './source-node.js';

/** Gathers the remarks about the node under `key` of `parent`. With no parent, it is the node that the step was given. */
export class Remarks implements NodeReport {
  faults: FaultGroup | undefined = undefined;

  constructor(
    private readonly scope: Scope,
    private readonly run: Run,
    private readonly parent: object | undefined,
    private readonly key: Key | undefined,
  ) {}

  get unknownKeys(): NonNullable<NodeReport['unknownKeys']> {
    return this.scope.options.style.unknownKeys ?? 'ignore';
  }

  warn(message: string): void {
    this.addWarning([], { code: 'unsupported', message });
  }

  unknownKey(key: string): void {
    const { unknownKeys } = this;
    if (unknownKeys === 'ignore') return;
    const ending = unknownKeys === 'keep' ? ', which only a class or a t.object can keep' : '';
    const fault: Fault = { code: 'unknown_key', message: `unknown key ${quote(key)}${ending}` };
    if (unknownKeys === 'error') this.faults = addFault(this.faults, key, fault);
    else this.addWarning([key], fault);
  }

  refuse(message: string): void {
    this.faults = addFault(this.faults, undefined, { code: 'value', message });
  }

  private addWarning(path: Path, fault: Fault): void {
    addWarning(this.run, this.parent, this.key === undefined ? path : [this.key, ...path], fault);
  }
}

/** Plain data that a message can show in place of a node. */
export function likenessOf(node: SourceNode): unknown {
  if (node.kind === 'null') return null;
  if (node.kind === 'list') return [];
  return node.kind === 'object' ? {} : node.asText(NO_REPORT);
}

/** For a node that has no reading as the type. Null is passed on, since the type's reader may have a use for it. */
export function unreadable(node: SourceNode, { expected }: ResolvedType, run: Run): unknown {
  if (node.kind === 'null') return null;
  return fail(run, { code: 'type', expected, value: likenessOf(node), hint: ` (${node.description})` });
}
