// Classes that are made from the fields of another. The rest of the core never imports this folder.

import { isClass } from '@objmap/internal/classes';
import { quote } from '@objmap/internal/wording';
import type { Class, FieldName, Flat, Infer } from '../../kernel/declare/type.js';
import type { Field } from '../../kernel/describe/field.js';
import { DeclarationError } from '../../kernel/errors/errors.js';
import { isStringList } from '../../kernel/errors/option-rules.js';
import { nameOf, show } from '../../kernel/errors/show.js';
import { suggest } from '../../kernel/errors/suggest.js';
import { deriveClass } from './derive-class.js';

function checkClass(maker: string, source: unknown): asserts source is Class<object> {
  if (!isClass(source)) throw new DeclarationError([`${maker} takes a class, got ${show(source)}`]);
}

/** A class with the fields that are among `properties`, or with all the others. */
function selectFields(maker: string, prefix: string, source: unknown, given: unknown, keepsListed: boolean): never {
  checkClass(maker, source);
  if (!isStringList(given)) throw new DeclarationError([`${maker} takes a list of property names, got ${show(given)}`]);
  const listed = [...(given as string[])];
  const select = (fields: readonly Field[]): Field[] => {
    const properties = fields.map((field) => field.property);
    const unknown = listed.filter((name) => !properties.includes(name));
    const problems = unknown.map(
      (name) => `${maker}: ${nameOf(source)} has no field ${quote(name)}${suggest(name, properties)}`,
    );
    if (problems.length > 0) throw new DeclarationError(problems);
    return fields.filter((field) => listed.includes(field.property) === keepsListed);
  };
  return deriveClass(source, { name: prefix + source.name, select, partial: false }) as never;
}

/** Makes a class with the fields of another, of which none is required or has a default. A key that is missing gives no property. */
export function partialClass<C extends Class>(source: C): new () => Flat<Partial<Pick<Infer<C>, FieldName<Infer<C>>>>> {
  checkClass('partialClass', source);
  return deriveClass(source, { name: `Partial${source.name}`, select: (fields) => fields, partial: true }) as never;
}

/** Makes a class with some of the fields of another. */
export function pickClass<C extends Class, Picked extends FieldName<Infer<C>>>(
  source: C,
  properties: readonly Picked[],
): new () => Flat<Pick<Infer<C>, Picked>> {
  return selectFields('pickClass', 'Picked', source, properties, true);
}

/** Makes a class with all but some of the fields of another. */
export function omitClass<C extends Class, Omitted extends FieldName<Infer<C>>>(
  source: C,
  properties: readonly Omitted[],
): new () => Flat<Pick<Infer<C>, Exclude<FieldName<Infer<C>>, Omitted>>> {
  return selectFields('omitClass', 'Reduced', source, properties, false);
}
