import { type Shape, shapeOf } from '../build/shape.js';
import type { ViewSupport } from '../build/view-support.js';
import type { Fields } from '../data/record.js';
import type { FieldOptions } from '../declare/field.js';
import { defineModel, type ModelOptions } from '../declare/model.js';
import { declarationOf, lineageOf } from '../declare/registry.js';
import type { Class, Flat, Infer, TypeLike } from '../declare/type.js';
import { DeclarationError } from '../errors/errors.js';
import { nameOf } from '../errors/show.js';
import { plainSettings, readRules } from '../run/mapper.js';
import { Run } from '../run/run.js';
import { extend, type MapOptions } from '../run/settings.js';
import { resolve } from '../types/resolve.js';
import { type Invalid, invalid } from './invalid.js';
import { defer } from './lazy.js';
import { freezeData, Spot } from './spot.js';
import { type View, viewReader } from './view.js';

type Spec = TypeLike | ({ readonly type: TypeLike } & FieldOptions);

type ValueOf<S> = S extends { readonly type: infer L; readonly prototype?: undefined }
  ? S extends { readonly default: unknown }
    ? Exclude<Infer<L>, undefined>
    : Infer<L>
  : Infer<S>;

/** Checks each field's options against its type. */
type Checked<Specs> = {
  readonly [K in keyof Specs]: Specs[K] extends { readonly type: infer L; readonly prototype?: undefined }
    ? FieldOptions<Infer<L>>
    : unknown;
};

/** A class whose instances are lazy, read-only views of data. */
export type ViewClass<Specs> = new (
  data: unknown,
  options?: MapOptions,
) => Flat<{ readonly [K in keyof Specs]: View<ValueOf<Specs[K]>> }> & {
  /** Checks all of the view. Returns undefined if it is sound, and else what is wrong where. */
  invalid(): Invalid | undefined;
};

const support: ViewSupport = {
  reader: viewReader,
  seal(object: object, { slots }: Shape): void {
    for (const { property, access } of slots) {
      if (access) continue;
      freezeData((object as Fields)[property]);
      Object.defineProperty(object, property, { writable: false, enumerable: true, configurable: false });
    }
  },
};

/** A subclass defines its fields after `super()`, which would undo the getters. */
function refuseOwnFields(model: Class, shape: Shape, base: Class): void {
  const lineage = lineageOf(model);
  const names = lineage
    .slice(0, lineage.indexOf(base as Class<object>))
    .flatMap((link) => declarationOf(link).fields.map((mark) => mark.name));
  const slot = shape.slots.find(({ property, reads }) => reads && names.includes(property));
  if (slot)
    throw new DeclarationError([
      `${nameOf(model)}.${slot.property}: a view class has its fields in viewClass({ ... }); move it there`,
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
      if (data === undefined && (!args.length || new.target.length)) return;
      const settings = extend(plainSettings, given, readRules);
      const shape = shapeOf(resolve(new.target), settings.plan.root);
      refuseOwnFields(new.target, shape, ViewBase);
      defer(this, shape, settings.plan.root, data, new Spot(new Run(settings)));
    }

    invalid(): Invalid | undefined {
      return invalid(this);
    }
  }
  defineModel(ViewBase, { ...options, optIn: true, fields: fields as never });
  declarationOf(ViewBase).view = support;
  return ViewBase as never;
}
