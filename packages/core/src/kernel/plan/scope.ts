import { getOrCreate } from '@objmap/internal/maps';
import { extended } from '@objmap/internal/plain-object';
import type { NativeTypes } from '../data/native.js';
import type { FieldDescription } from '../declare/description.js';
import type { StyleOptions } from '../declare/model-options.js';
import type { Direction } from '../declare/registry.js';
import type { Field } from '../describe/field.js';
import { conflictsAmong, misspelledFormats } from '../describe/hook-conflicts.js';
import { hooksInOrder } from '../describe/hook-order.js';
import { hooksOf } from '../describe/hooks.js';
import { type Model, modelOf } from '../describe/model.js';
import type { PlacedHook } from '../describe/placed-hooks.js';
import { DeclarationError } from '../errors/errors.js';
import { unlessMisdeclared } from '../errors/problems.js';
import type { Guard, Reader, Writer } from '../step/step.js';
import type { Builder } from '../types/builder.js';
import { ANY_VALUE, LIST } from '../types/forms.js';
import { ClassType, type FieldedType } from '../types/objects.js';
import type { ResolvedType } from '../types/resolved-type.js';
import type { ClueFinder } from '../types/union-fit.js';
import { buildOnce } from './build-once.js';
import type { ObjectPlan } from './object-plan.js';
import type { Plan } from './plan.js';

/**
 * Builds what a scope is asked for. Each method serves the scope's own of the same name. The builders ask the scope for
 * the types inside, so the plan is handed them, and imports none.
 */
export interface Assembler {
  /** The class as it is mapped. A form maps it under other keys than it declares. */
  modelOf(type: ClassType): Model;
  reader(type: ResolvedType, scope: Scope): Reader;
  writer(type: ResolvedType, scope: Scope): Writer;
  untypedWriter(scope: Scope): Writer;
  objectPlan(type: FieldedType, scope: Scope): ObjectPlan;
  /** Undefined for a field whose faults are reported as they are. */
  guardOf(field: Field): Guard | undefined;
  takesLists(type: ResolvedType, scope: Scope): boolean;
  objectReader(type: FieldedType, scope: Scope): Reader;
  objectWriter(type: FieldedType, scope: Scope): Writer;
  clueFinder(type: FieldedType, scope: Scope): ClueFinder;
  structuralClueFinder(type: ClassType, scope: Scope): ClueFinder;
}

/** What, beside the plan, decides how a type is mapped in one place. */
export interface ScopeOptions {
  readonly hooks: readonly PlacedHook[];
  /** The identities of hooks that are running, or have had their turn. */
  readonly skippedHooks: readonly object[];
  /** The options of the class around, or else of the call. A `t.object` follows them. */
  readonly style: StyleOptions;
  /** True when the class itself has `skipNull`, and not only the call. */
  readonly classSkipsNull?: boolean | undefined;
  readonly coerce: boolean;
  readonly coercesExplicitly?: boolean;
  readonly field?: FieldDescription;
  /** The field's value in a blank instance. */
  readonly initialValue?: unknown;
}

/** A place in which types stand: the root of a call, or a field. It puts the hooks there before each built-in mapping. */
export class Scope implements Builder {
  private readonly readers = new WeakMap<ResolvedType, Reader>();
  private readonly writers = new WeakMap<ResolvedType, Writer>();
  private variants: Map<unknown, Scope> | undefined;
  private builtUntypedWriter: Writer | undefined;

  constructor(
    readonly plan: Plan,
    readonly options: ScopeOptions,
  ) {}

  get native(): NativeTypes {
    return this.plan.native;
  }

  get coerce(): boolean {
    return this.options.coerce;
  }

  get coercesExplicitly(): boolean {
    return this.options.coercesExplicitly ?? false;
  }

  get enumsAsValue(): boolean {
    return this.plan.options.enumsAsValue ?? false;
  }

  get structural(): boolean {
    return this.plan.options.structural ?? false;
  }

  get lenientWrite(): boolean {
    return this.plan.options.lenientWrite ?? false;
  }

  get field(): FieldDescription | undefined {
    return this.options.field;
  }

  get initialValue(): unknown {
    return this.options.initialValue;
  }

  get coercing(): Scope {
    return this.coercesExplicitly ? this : this.variant('coercing', { coerce: true, coercesExplicitly: true });
  }

  get hookless(): Scope {
    return this.options.hooks.length === 0 ? this : this.variant('hookless', { hooks: [] });
  }

  get untypedWriter(): Writer {
    this.builtUntypedWriter ??= this.plan.assembler.untypedWriter(this);
    return this.builtUntypedWriter;
  }

  with(changes: Partial<ScopeOptions>): Scope {
    return new Scope(this.plan, extended(this.options, changes) as ScopeOptions);
  }

  without({ identity }: PlacedHook): Scope {
    const { skippedHooks } = this.options;
    return skippedHooks.includes(identity)
      ? this
      : this.variant(identity, { skippedHooks: [...skippedHooks, identity] });
  }

  /** This place once the hooks for `type` have had their turn, as it is for the subclass that is then chosen. */
  afterHooksFor(type: ResolvedType, direction: Direction): Scope {
    return this.hooksFor(type, direction).reduce<Scope>((scope, hook) => scope.without(hook), this);
  }

  private variant(key: unknown, changes: Partial<ScopeOptions>): Scope {
    this.variants ??= new Map();
    return getOrCreate(this.variants, key, () => this.with(changes));
  }

  /** The hooks that are asked for a type here, in order. */
  hooksFor(type: ResolvedType, direction: Direction): PlacedHook[] {
    if (this.options.hooks.length === 0 && !(type instanceof ClassType)) return [];
    const { format } = this.plan.options;
    // Where a class's hooks are declared wrongly, describing it throws that together with its other problems.
    if (type instanceof ClassType && !unlessMisdeclared(() => hooksOf(type.class))) modelOf(type);
    const hooks = hooksInOrder(this.options.hooks, type, direction, format);
    const problems = [...conflictsAmong(hooks, format), ...misspelledFormats(this.options.hooks, format)];
    if (problems.length > 0) throw new DeclarationError(problems);
    for (const { name, formats } of [...this.options.hooks, ...(type instanceof ClassType ? hooksOf(type.class) : [])])
      this.plan.checkFormatNames(name, formats);
    const hasTurn = (hook: PlacedHook): boolean => !this.options.skippedHooks.includes(hook.identity);
    const remaining = hooks.filter(hasTurn);
    if (remaining.length > 0 || !(type instanceof ClassType)) return remaining;
    return hooksInOrder(this.plan.hooksSuppliedFor(type.class), type, direction, format).filter(hasTurn);
  }

  hasReadHooks(type: ResolvedType): boolean {
    return this.hooksFor(type, 'unmarshal').length > 0;
  }

  formsOf(type: ResolvedType): number {
    let forms = type.forms(this.native, (inner) => this.formsOf(inner));
    for (const { from } of this.hooksFor(type, 'unmarshal')) forms |= from ? from.forms(this.native) : ANY_VALUE;
    return !this.hasReadHooks(type) && this.takesLists(type) ? forms | LIST : forms;
  }

  reader(type: ResolvedType): Reader {
    return buildOnce(this.readers, type, () => this.plan.assembler.reader(type, this));
  }

  writer(type: ResolvedType): Writer {
    return buildOnce(this.writers, type, () => this.plan.assembler.writer(type, this));
  }

  /** The plan of exactly this class or `t.object`. */
  objectPlan(type: FieldedType): ObjectPlan {
    return this.plan.assembler.objectPlan(type, this);
  }

  /** True when a class, or one of its subclasses that have loaded, is read from lists too. */
  takesLists(type: ResolvedType): boolean {
    return this.plan.assembler.takesLists(type, this);
  }

  objectReader(type: FieldedType): Reader {
    return this.plan.assembler.objectReader(type, this);
  }

  objectWriter(type: FieldedType): Writer {
    return this.plan.assembler.objectWriter(type, this);
  }

  clueFinder(type: FieldedType): ClueFinder {
    return this.plan.assembler.clueFinder(type, this);
  }

  structuralClueFinder(type: ClassType): ClueFinder {
    return this.plan.assembler.structuralClueFinder(type, this);
  }
}
