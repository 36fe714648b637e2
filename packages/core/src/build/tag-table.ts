import { type Fields, getKey } from '../data/record.js';
import { declarationOf } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import { familyOf } from '../describe/family.js';
import { modelOf } from '../describe/model.js';
import { Problems } from '../describe/problems.js';
import { nameOf } from '../errors/show.js';
import { suggestKey } from '../errors/suggest.js';
import { type FAIL, fail, type Leaf, note } from '../run/fault.js';
import type { Run } from '../run/run.js';
import { notAmong } from '../types/constants.js';
import type { Resolved } from '../types/kind.js';
import { isNull, loosen, pick } from '../types/scalar.js';
import type { Scope } from './scope.js';
import { subtypeOf } from './subtype.js';

/** Finds the class for a record by its tag. It follows subclasses that load late. */
export class TagTable {
  readonly key: string;
  /** Every tagged class under the discriminator. It grows. */
  readonly family: readonly unknown[];
  private count = -1;
  private byTag = new Map<unknown, Resolved>();
  private fallback: Resolved | undefined;
  /** The tags of the whole family. One that belongs to another branch is wrong here, not unknown. */
  private others: ReadonlyMap<unknown, unknown> = new Map();
  /** The declared class, if it is a member itself: then the tag may be left out. */
  private readonly untagged: Resolved | undefined;

  constructor(
    private readonly type: Resolved,
    private readonly scope: Scope,
  ) {
    const { options, root } = modelOf(type);
    this.key = options.discriminator as string;
    this.family = declarationOf(root as Class).tagged;
    this.untagged = options.tag === undefined ? undefined : type;
  }

  get members(): ReadonlyMap<unknown, Resolved> {
    if (this.count !== this.family.length) this.load();
    return this.byTag;
  }

  private load(): void {
    const { type } = this;
    const { options, root } = modelOf(type);
    const problems = new Problems();
    this.others = familyOf(root as Class, problems).byTag;
    const { byTag, fallback } = familyOf(type.class, problems);
    problems.throwAny();
    this.byTag = new Map([...byTag].map(([tag, member]) => [tag, subtypeOf(type, member)]));
    if (this.untagged) this.byTag.set(options.tag, type);
    this.fallback = options.fallback ? type : fallback && subtypeOf(type, fallback);
    this.count = this.family.length;
  }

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
    const fault = run.failure as Leaf;
    const say = fault.code === 'missing' ? () => suggestKey(this.key, Object.keys(record)) : fault.say;
    return fail(run, note(undefined, run, this.key, { ...fault, say }));
  }
}

export function tagTableOf(type: Resolved, scope: Scope): TagTable | undefined {
  return type.kind === 'class' && modelOf(type).root ? new TagTable(type, scope) : undefined;
}
