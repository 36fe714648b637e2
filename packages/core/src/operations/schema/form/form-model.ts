// A class as a form sees it: each field under its property's name.

import { isObject, isPlain } from '@objmap/internal/plain-object';
import type { HookContext } from '../../../kernel/declare/hooks.js';
import { membersOfFamily } from '../../../kernel/describe/family.js';
import type { Field } from '../../../kernel/describe/field.js';
import { type Model, modelOf } from '../../../kernel/describe/model.js';
import type { PlacedHook } from '../../../kernel/describe/placed-hooks.js';
import { renamed } from '../../../kernel/describe/rename.js';
import type { ClassType } from '../../../kernel/types/objects.js';
import { resolve } from '../../../kernel/types/resolve.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';

/** True for a value of the type that no parsed data could be, such as a Date. A hook has nothing to make of it. */
export function isReadyValue(data: unknown, type: ResolvedType): boolean {
  return isObject(data) && !isPlain(data) && !Array.isArray(data) && type.holds(data);
}

/** Makes a converter decline what already has the field's type: a ready value, or a list or an object that it trips over. */
function decliningValues(converter: PlacedHook, { declaredType }: Field): PlacedHook {
  if (!declaredType || converter.direction === 'marshal') return converter;
  function method(this: unknown, data: unknown, ctx: unknown): unknown {
    const { decline } = ctx as HookContext;
    if (isReadyValue(data, declaredType as ResolvedType)) return decline();
    try {
      return converter.method.call(this, data, ctx);
    } catch (error) {
      if (error instanceof TypeError && isObject(data) && declaredType?.holds(data)) return decline();
      throw error;
    }
  }
  return { ...converter, method };
}

function formFieldOf(field: Field): Field {
  const { name: _name, aliases: _aliases, flatten: _flatten, ...options } = field.options;
  return {
    ...field,
    options,
    converters: field.converters.map((converter) => decliningValues(converter, field)),
    inFormat: field.inFormat && new Map([...field.inFormat].map(([format, other]) => [format, formFieldOf(other)])),
  };
}

/** The property that holds the tag in a class's family. Where no field does, the discriminator stays as it is. */
function tagPropertyOf({ familyRoot, options: { discriminator } }: Model): string | undefined {
  const family = familyRoot ? [familyRoot, ...membersOfFamily(familyRoot)] : [];
  for (const member of family) {
    const { fields, options } = modelOf(resolve(member) as ClassType);
    const holder = fields.find(
      (field) => (field.options.name ?? renamed(field.name, options.rename)) === discriminator,
    );
    if (holder) return holder.name;
  }
  return discriminator;
}

export function formModelOf(type: ClassType): Model {
  const model = modelOf(type);
  const { rename: _rename, asArray: _asArray, ...options } = model.options;
  return {
    ...model,
    options: { ...options, discriminator: tagPropertyOf(model) },
    byFormat: new Map(),
    fields: model.fields.map(formFieldOf),
  };
}
