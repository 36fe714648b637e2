// A class with its fields, as the printer takes it.
import { type Code, entry, flat, prose, quote } from '../../print/code.js';
import type { ClassOutline, FieldOutline } from '../../print/outline.js';
import { bestRename, nameProperties, type Rename } from '../../print/properties.js';
import { nullable, type TypeCode } from '../../print/type-code.js';
import { type ModelClass, type ModelField, type ModelType, takesNull } from '../types/model-type.js';
import { Defaults, dataCode } from './defaults.js';
import { keyCheckMethod, keyChecksOf } from './key-checks.js';
import type { Declarations } from './order.js';
import { constant, constraintsOf, type Speller } from './spell.js';
import type { UnstatedRules } from './unstated.js';

/** Which end of an API the models are for. It decides what `readOnly` and `writeOnly` leave out. */
export type Side = 'client' | 'server';

/** What a subclass takes over from its base. */
interface Heritage {
  /** By key. */
  readonly properties: ReadonlyMap<string, string>;
  /** The names of its fields and methods. */
  readonly members: ReadonlySet<string>;
  readonly rename: Rename | undefined;
  readonly unknownKeys: string | undefined;
  readonly hasOthers: boolean;
}

const NO_HERITAGE: Heritage = {
  properties: new Map(),
  members: new Set(),
  rename: undefined,
  unknownKeys: undefined,
  hasOthers: false,
};
const UNKNOWN_KEYS: Partial<Record<ModelType['kind'], string>> = { unknown: 'keep', never: 'error' };
/** The property that takes the keys which no other does. */
const OTHERS = 'additionalProperties';

/** Outlines classes, each after its base. */
export class ClassOutliner {
  readonly #heritages = new Map<ModelClass | undefined, Heritage>();
  readonly #defaults: Defaults;

  constructor(
    private readonly declarations: Declarations,
    private readonly speller: Speller,
    private readonly unstated: UnstatedRules,
    private readonly context: { readonly side: Side | undefined; readonly isOpenApi: boolean },
  ) {
    this.#defaults = new Defaults(speller);
  }

  outline(model: ModelClass): ClassOutline {
    const inherited = this.#heritages.get(model.base) ?? NO_HERITAGE;
    const own = model.fields.filter(({ key }) => !inherited.properties.has(key));
    const ownProperties = nameProperties(
      own.map(({ key }) => key),
      inherited.members,
    );
    const properties = new Map([...inherited.properties, ...ownProperties]);
    const members = new Set([...inherited.members, ...ownProperties.values()]);
    const addMember = (wish: string): string => {
      const name = nameProperties([wish], members).get(wish) as string;
      members.add(name);
      return name;
    };

    const fields = own.map((field) => this.#field(field, properties.get(field.key) as string, model));
    const rename = model.base ? inherited.rename : bestRename(fields);
    const hasOthers = model.others.kind === 'record';
    if (hasOthers && !inherited.hasOthers) fields.push(this.#others(model.others, addMember(OTHERS)));
    const { conditions, unstated } = keyChecksOf(model, properties);
    const unknownKeys = UNKNOWN_KEYS[model.others.kind] ?? inherited.unknownKeys;
    const methods = conditions.length ? [keyCheckMethod(addMember('checkKeys'), conditions)] : [];
    this.#heritages.set(model, { properties, members, rename, unknownKeys, hasOthers });

    const alias = this.declarations.aliasOfClass.get(model);
    const described = [...(alias?.type ? [alias.type] : []), ...(hasOthers ? [] : [model.others])];
    return {
      name: this.speller.names.get(model) as string,
      base: model.base && this.speller.names.get(model.base),
      isAbstract: model.isAbstract === true,
      fields,
      methods,
      rename,
      options: classOptions(model, unknownKeys === inherited.unknownKeys ? undefined : unknownKeys, alias?.doc),
      comments: this.unstated.commentsOn(described, [...model.unstated, ...unstated]),
    };
  }

  #others(record: ModelType, property: string): FieldOutline {
    return {
      key: property,
      property,
      type: this.speller.spell(record),
      optional: false,
      recursive: false,
      isFlattened: true,
      options: [entry('flatten', 'true')],
      initializer: '{}',
      comments: this.unstated.commentsOn([record]),
    };
  }

  #field(field: ModelField, property: string, owner: ModelClass): FieldOutline {
    const { key, type, annotations } = field;
    const { readOnly, writeOnly, deprecated } = annotations;
    const { side, isOpenApi } = this.context;
    const skip =
      side && readOnly !== writeOnly && (readOnly || writeOnly) ? skipFor(side, readOnly === true) : undefined;
    // In OpenAPI, such a key is required in one direction only, and without a side the model serves both.
    const isRequired = field.isRequired && !(isOpenApi && !side && (readOnly || writeOnly));

    const comments = this.unstated.commentsOn([type]);
    const given = annotations.default;
    const initializer = this.#defaults.initializerOf(field, owner);
    if (given !== undefined && given !== null && initializer === undefined) {
      comments.push(
        `The default is left out, as it does not fit the field or would hold itself: ${flat(dataCode(given))}`,
      );
    }
    // A missing key would otherwise give the default, or null.
    const fillsIn = initializer !== undefined || takesNull(type);
    const optional = !isRequired && initializer === undefined;
    const doc =
      annotations.description ??
      (type.kind === 'alias' && this.declarations.inlined(type.declaration) ? type.declaration.doc : undefined);
    const [code, constraints] = this.#typeOfField(type, owner, optional && this.speller.contests.nulls.has(field));
    const options = [
      ...(isRequired && fillsIn && skip !== 'unmarshal' ? [entry('required', 'true')] : []),
      ...constraints,
      ...(skip ? [entry('skip', quote(skip))] : []),
      ...(initializer !== undefined && !isRequired && !isOpenApi
        ? this.#defaults.tomlOptionsOf(field, initializer)
        : []),
      ...(field.isSecret ? [entry('secret', 'true')] : []),
      ...(deprecated === true ? [entry('deprecated', 'true')] : []),
      ...docOption(doc),
    ];
    const isReadonly = readOnly === true && side !== 'server';
    return { key, property, type: code, optional, recursive: false, options, initializer, isReadonly, comments };
  }

  /** A field's type, and the constraints that can stand among its options. Those look through `t.nullable`. */
  #typeOfField(type: ModelType, owner: ModelClass, keepsNull: boolean): [TypeCode, Code[]] {
    const members = type.kind === 'union' ? type.members.filter(({ kind }) => kind !== 'null') : [];
    const inner = members.length === 1 ? (members[0] as ModelType) : type;
    const isWrapped = this.speller.contests.scalars.has(inner);
    const bare = isWrapped ? this.speller.spell(inner) : this.speller.spellBare(inner);
    const ownName = this.speller.names.get(owner);
    const isLater = typeof bare.value === 'string' && bare.value.startsWith('() =>') && bare.types[0] !== ownName;
    const code = isLater ? { ...bare, types: [`${this.speller.use('Later')}<${bare.types[0]}>`] } : bare;
    return [inner !== type || keepsNull ? nullable(code) : code, isWrapped ? [] : constraintsOf(inner)];
  }
}

/** A server does not read what is `readOnly`, and a client does not write it. For `writeOnly` it is the reverse. */
function skipFor(side: Side, isReadOnly: boolean): 'marshal' | 'unmarshal' {
  return (side === 'server') === isReadOnly ? 'unmarshal' : 'marshal';
}

function docOption(doc: string | undefined): Code[] {
  return doc?.trim() ? [entry('doc', prose(doc.trim()))] : [];
}

function classOptions(
  { discriminator, tag }: ModelClass,
  unknownKeys: string | undefined,
  doc: string | undefined,
): Code[] {
  return [
    ...(discriminator ? [entry('discriminator', quote(discriminator.key))] : []),
    ...(discriminator?.fallback ? [entry('fallback', 'true')] : []),
    ...(tag === undefined ? [] : [entry('tag', constant(tag))]),
    ...(unknownKeys ? [entry('unknownKeys', quote(unknownKeys))] : []),
    ...docOption(doc),
  ];
}
