import type { NativeTypes } from '../data/native.js';
import type { Fields } from '../data/record.js';
import type { StyleOptions } from '../declare/model.js';
import type { Direction } from '../declare/registry.js';
import type { FieldDescription } from '../describe/description.js';
import { candidates, conflicts, misspellings, type PlacedHook } from '../describe/hook-order.js';
import { hooksOf } from '../describe/hooks.js';
import { modelOf } from '../describe/model.js';
import { Problems } from '../describe/problems.js';
import { DeclarationError } from '../errors/errors.js';
import type { Step } from '../run/run.js';
import { ANY_VALUE, type Resolved } from '../types/kind.js';
import type { Clue } from '../types/union-fit.js';
import { dynamicWriter } from './dynamic.js';
import { buildOnce } from './once.js';
import type { Plan } from './plan.js';
import { cluesOf, objectReader } from './read-class.js';
import { hookedReader } from './read-hooked.js';
import { byRuntimeClass, objectWriter } from './write-class.js';
import { hookedWriter } from './write-hooked.js';

/** What, beside the plan, decides how a type is mapped in one place. */
export interface Site {
  readonly hooks: readonly PlacedHook[];
  /** The identities of hooks that are running, or have had their turn. */
  readonly skipped: readonly object[];
  /** The options for a `t.object`. */
  readonly style: StyleOptions;
  /** True when the class itself has `skipNull`, and not only the call. */
  readonly emptyWhenAbsent?: boolean | undefined;
  readonly coerce: boolean;
  readonly field?: FieldDescription;
  /** The field's value in a blank instance. */
  readonly initial?: unknown;
}

/** A place in which types stand: the root of a call, or a field. It puts the hooks there before each built-in mapping. */
export class Scope {
  private readonly readers = new WeakMap<Resolved, Step>();
  private readonly writers = new WeakMap<Resolved, Step>();
  private readonly derived = new Map<unknown, Scope>();
  private dynamicStep: Step | undefined;

  constructor(
    readonly plan: Plan,
    readonly site: Site,
  ) {}

  get native(): NativeTypes {
    return this.plan.native;
  }

  /** This place with coercion on. */
  get coercing(): Scope {
    return this.site.coerce ? this : this.derive('coercing', { coerce: true });
  }

  /** This place as hooks do not reach it. A type's own hooks still apply. */
  get hookless(): Scope {
    return this.site.hooks.length ? this.derive('hookless', { hooks: [] }) : this;
  }

  /** Writes a value by its run-time type. */
  get dynamic(): Step {
    this.dynamicStep ??= dynamicWriter(this);
    return this.dynamicStep;
  }

  with(changes: Partial<Site>): Scope {
    return new Scope(this.plan, { ...this.site, ...changes });
  }

  without({ identity }: PlacedHook): Scope {
    const { skipped } = this.site;
    return skipped.includes(identity) ? this : this.derive(identity, { skipped: [...skipped, identity] });
  }

  private derive(key: unknown, changes: Partial<Site>): Scope {
    const scope = this.derived.get(key) ?? this.with(changes);
    this.derived.set(key, scope);
    return scope;
  }

  hooksFor(type: Resolved, direction: Direction): PlacedHook[] {
    const { format } = this.plan.options;
    // A fault in the class's hooks is told together with its others.
    if (type.kind === 'class' && !new Problems().from(() => hooksOf(type.class))) modelOf(type);
    const hooks = candidates(this.site.hooks, type, direction, format);
    const problems = [...conflicts(hooks, format), ...misspellings(this.site.hooks, format)];
    if (problems.length) throw new DeclarationError(problems);
    return hooks.filter((hook) => !this.site.skipped.includes(hook.identity));
  }

  /** The forms of data that a type may be read from here. */
  formsOf(type: Resolved): number {
    return this.hooksFor(type, 'unmarshal').reduce(
      (forms, { from }) => forms | (from?.forms(this.native) ?? ANY_VALUE),
      type.forms(this.native, (inner) => this.formsOf(inner)),
    );
  }

  reader(type: Resolved): Step {
    return buildOnce(this.readers, type, () =>
      hookedReader(this.hooksFor(type, 'unmarshal'), type, this, () => {
        const reference = type.rules.reader(type, this);
        return this.plan.generator?.reader(type, this, reference) ?? reference;
      }),
    );
  }

  writer(type: Resolved): Step {
    return buildOnce(this.writers, type, () => {
      const hooks = this.hooksFor(type, 'marshal');
      const step = hookedWriter(hooks, type, this, () => {
        const reference = type.rules.writer(type, this);
        return this.plan.generator?.writer(type, this, reference) ?? reference;
      });
      return type.kind === 'class' ? byRuntimeClass(type, this, step, hooks.length > 0) : step;
    });
  }

  // What the kinds `class`, `object` and `union` need of fields, which they cannot import without a cycle.

  objectReader(type: Resolved): Step {
    return objectReader(type, this);
  }

  objectWriter(type: Resolved): Step {
    return objectWriter(type, this);
  }

  cluesOf(type: Resolved): (record: Fields) => readonly Clue[] {
    return cluesOf(type, this);
  }
}
