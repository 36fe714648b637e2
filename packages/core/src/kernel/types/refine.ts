import type { TypeNode } from '../declare/type.js';
import { FAIL, type Failure } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import { passesCheck, synchronous } from '../step/user-code.js';
import { mayWiden } from '../step/wider-readings.js';
import type { Builder } from './builder.js';
import { WrapperType } from './modifiers.js';
import type { LazyType } from './resolved-type.js';

/** Says what is wrong with a value that is of the refined type. It may run the user's code, and so may throw. */
export type Refinement = (value: unknown) => Failure | undefined;

export function predicateRefinement(predicate: (value: unknown) => unknown, message: string): Refinement {
  return (value) => (synchronous(predicate(value)) ? undefined : { code: 'value', reason: message, value });
}

/** `lenientWrite` lets a broken refinement or a missing field pass, though a union first looks for a member with neither. */
export function writesLeniently({ lenientWrite }: Builder, run: Run): boolean {
  return lenientWrite && mayWiden(run);
}

export class RefineType extends WrapperType {
  readonly kind = 'refine';

  constructor(
    node: TypeNode,
    inner: LazyType,
    readonly ownFault: Refinement,
  ) {
    super(node, inner);
  }

  override brokenRefinement(value: unknown): Failure | undefined {
    return super.brokenRefinement(value) ?? this.ownFault(value);
  }

  reader(builder: Builder): Reader {
    this.checkDeclaration();
    return this.checkingResultOf(builder.reader(this.inner()));
  }

  /** Puts the refinement after a reader of the inner type. */
  checkingResultOf(readInner: Reader): Reader {
    return (data, run, depth, parent, key) => {
      const value = readInner(data, run, depth, parent, key);
      return value !== FAIL && passesCheck(run, this.ownFault, value) ? value : FAIL;
    };
  }

  writer(builder: Builder): Writer {
    this.checkDeclaration();
    const writeInner = builder.writer(this.inner());
    return (value, run, depth) => {
      // The inner type goes first, so that the refinement only sees values of that type.
      const data = writeInner(value, run, depth);
      if (data === FAIL) return FAIL;
      return writesLeniently(builder, run) || passesCheck(run, this.ownFault, value) ? data : FAIL;
    };
  }
}
