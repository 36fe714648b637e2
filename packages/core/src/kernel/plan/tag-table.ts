import { getKey, type PlainObject } from '@objmap/internal/plain-object';
import { isNull } from '../data/source-scalar.js';
import { declarationOf } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import { optionsInFormat } from '../describe/by-format.js';
import { subtypeOf } from '../describe/canonical.js';
import { familyOf } from '../describe/family.js';
import type { Model } from '../describe/model.js';
import { Problems } from '../errors/problems.js';
import { nameOf } from '../errors/show.js';
import { suggestKey } from '../errors/suggest.js';
import { type FAIL, fail, faultAt } from '../step/fault.js';
import { hintOf } from '../step/report.js';
import type { Run } from '../step/run.js';
import { notAmong } from '../types/constants.js';
import { type ClassType, type FieldedType, ObjectType } from '../types/objects.js';
import { findConstant, withCoercedReadings } from '../types/readings.js';
import type { Scope } from './scope.js';

/** The classes of a family that a declared class may stand for. */
interface Members {
  readonly byTag: ReadonlyMap<unknown, ClassType>;
  readonly fallback: ClassType | undefined;
  /** The tags of the whole family. One that belongs to another branch is wrong here, not unknown. */
  readonly allTags: ReadonlyMap<unknown, unknown>;
  /** How many classes had loaded when these were gathered. */
  readonly loadedCount: number;
}

/** Chooses the class for a record by its tag, for readers, unions, views and schemas. It follows subclasses that load late. */
export class TagTable {
  /** The discriminator. */
  readonly key: string;
  /** Every tagged class under the discriminator. The list grows as classes load. */
  readonly loaded: readonly unknown[];
  /** The class for a record without a tag: the declared class, if that has a tag itself. */
  readonly untagged: ClassType | undefined;
  private gathered: Members | undefined;

  constructor(
    readonly type: ClassType,
    private readonly model: Model,
    private readonly scope: Scope,
  ) {
    this.key = optionsInFormat(model, scope.plan.options.format).discriminator as string;
    this.loaded = declarationOf(model.familyRoot as Class).tagged;
    this.untagged = model.options.tag === undefined ? undefined : type;
  }

  get members(): Members {
    if (this.gathered?.loadedCount !== this.loaded.length) this.gathered = this.gather();
    return this.gathered;
  }

  private gather(): Members {
    const { type } = this;
    const { options, familyRoot } = this.model;
    const problems = new Problems();
    const whole = familyOf(familyRoot as Class, problems);
    const branch = familyOf(type.class, problems);
    problems.throwAny();
    const byTag = new Map([...branch.byTag].map(([tag, member]) => [tag, subtypeOf(type, member)]));
    // The declared class may have inherited its tag, or its being the fallback.
    if (this.untagged) byTag.set(options.tag, type);
    const fallback = options.fallback ? type : branch.fallback && subtypeOf(type, branch.fallback);
    return { byTag, fallback, allTags: whole.byTag, loadedCount: this.loaded.length };
  }

  private lookUp<Found>(byTag: ReadonlyMap<unknown, Found>, tag: unknown, run: Run): Found | undefined {
    return byTag.get(tag) ?? findConstant(byTag, this.scope.coerce ? withCoercedReadings(tag, run) : tag);
  }

  /** The class that has this tag. */
  memberWith(tag: unknown, run: Run): ClassType | undefined {
    return this.lookUp(this.members.byTag, tag, run);
  }

  /** The tag of a record, or of the list of an `asArray` class, where it comes first. */
  tagOf(record: PlainObject): unknown {
    return Array.isArray(record) ? record[0] : getKey(record, this.key);
  }

  /** The class to build for a record, or undefined if there is none. */
  choose(record: PlainObject, run: Run): ClassType | undefined {
    const tag = this.tagOf(record);
    if (tag === undefined || isNull(tag)) return this.untagged;
    const member = this.memberWith(tag, run);
    if (member) return member;
    const { allTags, fallback } = this.members;
    return this.lookUp(allTags, tag, run) ? undefined : fallback;
  }

  /** Fails for a record for which `choose` finds no class. */
  refuse(record: PlainObject, run: Run): typeof FAIL {
    const { byTag, allTags } = this.members;
    const tag = this.tagOf(record);
    const noneLoaded = `a tag, but no subclass of ${nameOf(this.type.class)} with one has been loaded`;
    const fault = notAmong(byTag, tag, byTag.size === 0 ? { expected: noneLoaded, argument: [] } : undefined);
    const hint = (): string => {
      if (fault.code === 'missing') return suggestKey(this.key, Object.keys(record));
      const mayBeDropped = (fault.code === 'value' || byTag.size === 0) && !this.lookUp(allTags, tag, run);
      return hintOf(fault) || (mayBeDropped ? '; is its subclass not imported, or dropped by a bundler?' : '');
    };
    return fail(run, faultAt([Array.isArray(record) ? 0 : this.key], { ...fault, hint }));
  }
}

/** Undefined for a type that has no discriminator. */
export function tagTableOf(type: FieldedType, scope: Scope): TagTable | undefined {
  if (type instanceof ObjectType) return undefined;
  const model = scope.plan.assembler.modelOf(type);
  return model.familyRoot && new TagTable(type, model, scope);
}
