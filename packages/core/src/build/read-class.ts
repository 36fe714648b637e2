// Which class to build: the declared one, or the subclass that the data's tag names.
import { type Fields, getKey } from '../data/record.js';
import { declarationOf } from '../declare/registry.js';
import { type Family, familyOf } from '../describe/family.js';
import { modelOf } from '../describe/model.js';
import { Problems } from '../describe/problems.js';
import { nameOf } from '../errors/show.js';
import { FAIL, fail, note } from '../run/fault.js';
import type { Run, Step } from '../run/run.js';
import { notAmong } from '../types/constants.js';
import type { Resolved } from '../types/kind.js';
import { toRecord } from '../types/record.js';
import { isNull, loosen, pick } from '../types/scalar.js';
import { type Clue, literalsOf } from '../types/union-fit.js';
import { buildOnce } from './once.js';
import { shapeReader } from './read-object.js';
import type { Scope } from './scope.js';
import { shapeOf } from './shape.js';
import { subtypeOf } from './subtype.js';

/** Finds the class for a record by its tag. It follows subclasses that load late. */
export class TagTable {
  private readonly tagged: readonly unknown[];
  private count = -1;
  private byTag = new Map<unknown, Resolved>();
  private fallback: Resolved | undefined;
  /** The declared class, if it is a member itself: then the tag may be left out. */
  private readonly untagged: Resolved | undefined;
  readonly key: string;

  constructor(
    private readonly type: Resolved,
    private readonly scope: Scope,
  ) {
    const { options, root } = modelOf(type);
    this.key = options.discriminator as string;
    this.tagged = declarationOf(root as object).tagged;
    this.untagged = options.tag === undefined ? undefined : type;
  }

  get members(): ReadonlyMap<unknown, Resolved> {
    if (this.count !== this.tagged.length) this.load();
    return this.byTag;
  }

  private load(): void {
    const { type } = this;
    const { options, root } = modelOf(type);
    const problems = new Problems();
    const whole: Family = familyOf(root as typeof type.class, problems);
    const { byTag, fallback } = familyOf(type.class, problems);
    problems.throwAny();
    this.byTag = new Map([...byTag].map(([tag, member]) => [tag, subtypeOf(type, member)]));
    if (this.untagged) this.byTag.set(options.tag, type);
    this.fallback = options.fallback ? type : fallback && subtypeOf(type, fallback);
    this.others = whole.byTag;
    this.count = this.tagged.length;
  }

  /** The tags of the whole family. One that belongs to another branch is wrong here, not unknown. */
  private others: ReadonlyMap<unknown, unknown> = new Map();

  choose(record: Fields, run?: Run): Resolved | undefined {
    const tag = getKey(record, this.key);
    const known = this.members.get(tag);
    if (known) return known;
    if (tag === undefined || isNull(tag)) return this.untagged;
    const found = pick(this.byTag, run && this.scope.site.coerce ? loosen(tag, run) : tag);
    return found ?? (pick(this.others, tag) ? undefined : this.fallback);
  }

  /** Fails for a record for which `choose` finds no class. */
  refuse(record: Fields, run: Run): typeof FAIL {
    const none = `a tag, but no subclass of ${nameOf(this.type.class)} with one has been loaded`;
    notAmong(run, this.members, getKey(record, this.key), this.members.size ? undefined : none);
    return fail(run, note(undefined, run, this.key));
  }
}

export function tagTableOf(type: Resolved, scope: Scope): TagTable | undefined {
  return type.kind === 'class' && modelOf(type).root ? new TagTable(type, scope) : undefined;
}

/** The scope for a subclass: hooks that are for the declared class have had their turn. */
export function subclassScope(type: Resolved, scope: Scope): Scope {
  return scope.hooksFor(type, 'unmarshal').reduce((rest, hook) => rest.without(hook), scope);
}

function exactReader(type: Resolved, scope: Scope): Step {
  return buildOnce(scope.plan.fieldReaders, type, () => shapeReader(shapeOf(type, scope)));
}

export function objectReader(type: Resolved, scope: Scope): Step {
  if (type.kind === 'object') return shapeReader(shapeOf(type, scope));
  const table = tagTableOf(type, scope);
  if (!table) return exactReader(type, scope);
  const below = subclassScope(type, scope);
  const steps = new Map<Resolved, Step>();
  return (data, run, depth) => {
    const record = toRecord(data, run);
    const member = record !== FAIL && table.choose(record, run);
    if (!member) return record === FAIL ? FAIL : table.refuse(record, run);
    let step = steps.get(member);
    if (!step) {
      step = below.hooksFor(member, 'unmarshal').length ? below.reader(member) : exactReader(member, scope);
      steps.set(member, step);
    }
    return step(data, run, depth);
  };
}

/** What a union can tell a class or a `t.object` by. */
export function cluesOf(type: Resolved, scope: Scope): (record: Fields) => readonly Clue[] {
  const table = tagTableOf(type, scope);
  const known = new Map<Resolved, Clue[]>();
  return (record) => {
    const member = table?.choose(record) ?? type;
    const clues =
      known.get(member) ??
      shapeOf(member, scope).slots.map(({ key, type, converters, description: { aliases, required } }) => ({
        keys: [key, ...aliases],
        required,
        literals: converters.length ? undefined : literalsOf(type),
      }));
    known.set(member, clues);
    if (!table) return clues;
    const { tag, fallback } = modelOf(member).options;
    const byTag = { keys: [table.key], required: tag === undefined, literals: fallback ? undefined : table.members };
    return [byTag, ...clues.filter((clue) => clue.keys[0] !== table.key)];
  };
}
