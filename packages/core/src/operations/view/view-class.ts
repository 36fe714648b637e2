import { lineageOf } from '@objmap/internal/classes';
import type { PlainObject } from '@objmap/internal/plain-object';
import type { Constrained, Constraints } from '../../kernel/declare/constraints.js';
import type { FieldOptions } from '../../kernel/declare/field.js';
import { defineModel } from '../../kernel/declare/model.js';
import type { ModelOptions } from '../../kernel/declare/model-options.js';
import { declarationOf, isSubclass } from '../../kernel/declare/registry.js';
import type { Class, Flat, Infer, TypeLike } from '../../kernel/declare/type.js';
import { DeclarationError } from '../../kernel/errors/errors.js';
import { nameOf } from '../../kernel/errors/show.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import { lazyReaderMakers, type ViewSupport } from '../../kernel/plan/view-support.js';
import type { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';
import { noteInitialValue } from '../call/freeze.js';
import { type MapOptions, readRules } from '../call/options.js';
import { plainSettings, withOptions } from '../call/settings.js';
import { type Invalid, invalid } from './invalid.js';
import { deferFields } from './lazy.js';
import { freezeData, ViewPosition } from './position.js';
import { type View, viewReader } from './view.js';

type Spec = TypeLike | ({ readonly type: TypeLike } & FieldOptions & Constraints);

type ValueOf<S> = S extends { readonly type: infer L; readonly prototype?: undefined }
  ? S extends { readonly default: unknown }
    ? Exclude<Infer<L>, undefined>
    : Infer<L>
  : Infer<S>;

/** Checks each field's options against its type. */
type Checked<Specs> = {
  readonly [K in keyof Specs]: Specs[K] extends { readonly type: infer L; readonly prototype?: undefined }
    ? FieldOptions<Infer<L>> & Constraints<Constrained<L>>
    : unknown;
};

/** A class whose instances are lazy, read-only views of data. */
export type ViewClass<Specs> = new (
  data: unknown,
  options?: MapOptions,
) => Flat<{ readonly [K in keyof Specs]: View<ValueOf<Specs[K]>> }> & {
  /** Validates the whole view. Returns undefined if it is valid, or else a tree of messages. */
  invalid(): Invalid | undefined;
};

const support: ViewSupport = {
  reader: (type, scope) => scope.reader(type),
  seal(object, { slots }) {
    for (const slot of slots) {
      const { property, access } = slot;
      if (access) continue;
      noteInitialValue(slot, (object as PlainObject)[property]);
      freezeData((object as PlainObject)[property]);
      Object.defineProperty(object, property, { writable: false, enumerable: true, configurable: false });
    }
  },
};

/** A subclass defines its fields after `super()`, which would undo the getters. */
function refuseOwnFields(model: Class, plan: ObjectPlan, base: Class): void {
  const subclasses = lineageOf(model).filter((link) => isSubclass(link, base));
  const names = subclasses.flatMap((link) => declarationOf(link).fields.map((member) => member.name));
  const misplaced = plan.fields.find(({ property, reads }) => reads && names.includes(property));
  if (!misplaced) return;
  throw new DeclarationError([
    `${nameOf(model)}.${misplaced.property}: a view class has its fields in viewClass({ ... }); move it there`,
  ]);
}

/** Makes a base class for lazy views: `new Release(data)` does no work, and each field is converted when first used. */
export function viewClass<const Specs extends Readonly<Record<string, Spec>>>(
  fields: Specs & Checked<Specs>,
  options?: Omit<ModelOptions, 'construct' | 'optIn'>,
): ViewClass<Specs> {
  class ViewBase {
    constructor(...args: [data?: unknown, options?: MapOptions]) {
      const [data, given] = args;
      // The core makes blank instances, to describe the class and to read it whole.
      const hasOwnConstructor = new.target.length > 0;
      if (data === undefined && (args.length === 0 || hasOwnConstructor)) return;
      const settings = withOptions(plainSettings, given, readRules);
      const plan = settings.plan.root.objectPlan(resolve(new.target) as ClassType);
      refuseOwnFields(new.target, plan, ViewBase);
      deferFields(this, plan, settings.plan.root, data, new ViewPosition(settings));
    }

    invalid(): Invalid | undefined {
      return invalid(this);
    }
  }
  defineModel(ViewBase, { ...options, optIn: true, fields: fields as never });
  declarationOf(ViewBase).view = support;
  lazyReaderMakers.set(support, viewReader);
  return ViewBase as never;
}
