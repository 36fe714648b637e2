import type { PlainObject } from '@objmap/internal/plain-object';
import type { ModelOptions, StyleOptions } from '../declare/model-options.js';
import type { Model } from '../describe/model.js';
import type { FieldedType } from '../types/objects.js';
import type { FieldPlan } from './field-plan.js';
import type { Layout } from './layout.js';
import type { Scope } from './scope.js';
import type { UnseenFieldWatch } from './unseen-fields.js';

/**
 * The keys of the fields that a plan does not read: those that `skip`, `groups` or `optIn` leave out, and those that
 * `omitClass` or `pickClass` did. Whatever takes other keys, such as `unknownKeys: 'keep'`, never takes these.
 */
export interface Protection {
  readonly keys: ReadonlySet<string>;
  /** True when such a field is a flattened record or the like, whose keys could be any. */
  readonly coversOtherKeys: boolean;
}

/**
 * A class or a `t.object` under one plan. Closures, generated code, views, unions, schemas and edits all read this.
 */
export interface ObjectPlan {
  readonly type: FieldedType;
  /** Undefined for a `t.object`. */
  readonly model: Model | undefined;
  /** What messages call it. */
  readonly name: string;
  readonly scope: Scope;
  readonly fields: readonly FieldPlan[];
  /** How the fields stand in the data. */
  readonly layout: Layout;
  /** True for the plan by which a positional layout maps its list. Its keys are the indexes. */
  readonly isList?: true;
  /** The class's options in the plan's format. */
  readonly options: ModelOptions;
  /** The format's own options, from the class's `byFormat`. The core has not checked them. */
  readonly formatOptions: PlainObject;
  /** The key of the tag, for a member of a family. */
  readonly discriminator: string | undefined;
  /** The tag that every instance has. Undefined for an abstract base, and for a fallback, whose instances keep their own. */
  readonly tag: string | number | undefined;
  readonly isFallback: boolean;
  readonly unknownKeys: NonNullable<StyleOptions['unknownKeys']>;
  /** The keys of `fields`, and the tag's. The layout knows those of flattened parts too. */
  readonly knownKeys: ReadonlySet<string>;
  protection(): Protection;
  /** True when some hook has the object as its `this`. */
  readonly usesSelf: boolean;
  /** Set where the instances that are written may show fields that the blank instance did not. */
  readonly unseenFields: UnseenFieldWatch | undefined;
}
