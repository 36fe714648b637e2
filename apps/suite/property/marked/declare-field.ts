import { type HookContext, t } from '@objmap/core';
import type { Declarer, Model } from '../generator/declarer.js';
import { type Caller, type Field, isLeaf, type Node } from './nodes.js';
import { type ClassSpec, type FieldSpec, FORMAT_NAMES, type FormatName, type NodeSpec } from './spec.js';

/** The object that a field is added to. */
export interface Site {
  /** Undefined for a `t.object`. */
  readonly owner?: ClassSpec;
  readonly above: readonly Field[];
  /** A `t.object` follows the class around it. */
  readonly snakeCase: boolean;
  /** A derived class leaves some of its fields out. */
  readonly omits: boolean;
  /** Collects the initial values that instances share. */
  readonly constants: unknown[];
  build(spec: NodeSpec, fields: readonly Field[], isFlattened: boolean): Node;
  /** Gives a function that makes equal values. */
  initialValueOf(node: Node): () => unknown;
  /** All of the user's code in a model calls this with the value that it handles, and returns the result. */
  trap(value: unknown, field: Field, where: 'getter' | 'setter' | 'converter' | 'default' | 'normalize'): unknown;
}

export interface DeclaredField {
  readonly field: Field;
  declare(model: Model, declarer: Declarer): void;
  /** Does what the field's declaration does in the constructor. */
  initialize(object: object): void;
}

const holdsObjects = (spec: NodeSpec): boolean =>
  spec.kind === 'class' || ('of' in spec && [spec.of].flat().some(holdsObjects));

/** A field without the options that it would be refused for. */
function withoutConflicts(spec: FieldSpec, { owner, above }: Site): FieldSpec {
  const { type, skip, grouped, omitted, absence } = spec;
  if (spec.unmarked && type.kind === 'string' && !owner?.asArray)
    return { type, omitted, unmarked: true, absence: 'initializer' } as FieldSpec;
  // Only one part of an object can take all other keys.
  const mayTakeRest = owner?.fields.find((field) => field.type.kind === 'record') === spec && !above.at(-1)?.flatten;
  const hasKeys = type.kind === 'class' || type.kind === 'object' || mayTakeRest;
  const flatten = hasKeys && !owner?.asArray ? spec.flatten : undefined;
  const isScalar = !('of' in type || 'fields' in type);
  const mayBeText = owner?.fields[0] === spec && !above.at(-1)?.flatten;
  const suitsXmlKey = { attribute: isScalar, text: isScalar && mayBeText, path: true, prefix: true };
  const ownKey = flatten && { named: undefined, aliased: undefined, renamedIn: undefined, converted: undefined };
  return {
    ...spec,
    ...ownKey,
    flatten,
    unmarked: undefined,
    // Nothing tells the keys of a flattened record that is not read from any other unknown key.
    secret: flatten && mayTakeRest && (skip || grouped || omitted) ? undefined : spec.secret,
    grouped: owner?.asArray ? undefined : grouped,
    skippedIn: owner?.asArray ? undefined : spec.skippedIn,
    inXml: !flatten && spec.inXml && suitsXmlKey[spec.inXml] ? spec.inXml : undefined,
    // A field that some caller does not read must do without the data.
    absence:
      absence === 'default' && holdsObjects(type)
        ? 'default function'
        : (absence ?? (skip || grouped || omitted ? 'initializer' : undefined)),
  };
}

/** The key that `byFormat` gives a field, if any. */
function ownKeyIn(format: FormatName, { renamedIn, inXml }: FieldSpec, number: number): string | undefined {
  const xmlKeys = { attribute: `@a${number}`, path: `wrapper/w${number}`, prefix: `p:n${number}`, text: '#text' };
  if (format === 'xml' && inXml) return xmlKeys[inXml];
  return format === renamedIn ? `in-${format}-${number}` : undefined;
}

function optionsOf(spec: FieldSpec, number: number): object {
  const { skip, skippedIn, flatten, secret } = spec;
  const overrides = FORMAT_NAMES.map((format) => {
    const name = ownKeyIn(format, spec, number);
    const isSkipped = skip && format === skippedIn;
    return [format, name || isSkipped ? { ...(name && { name }), ...(isSkipped && { skip }) } : undefined];
  });
  return {
    ...{ flatten, secret, skip: skippedIn ? undefined : skip },
    name: spec.named && `named${number}`,
    aliases: spec.aliased && [`alias${number}`],
    message: spec.worded && { type: 'This is of another kind' },
    groups: spec.grouped && ['admin'],
    byFormat: Object.fromEntries(overrides),
  };
}

function describe(spec: FieldSpec, number: number, site: Site): Field {
  const { owner } = site;
  const property = `field${number}Name`;
  const omitted = site.omits && !!spec.omitted;
  const usualKey = spec.named ? `named${number}` : site.snakeCase ? `field${number}_name` : property;
  const keyIn = (format: FormatName): string => ownKeyIn(format, spec, number) ?? usualKey;
  const isMapped = (direction: string, { format, isAdmin, optIn }: Caller): boolean => {
    const isSkipped = (spec.skip === true || spec.skip === direction) && (spec.skippedIn ?? format) === format;
    const isOptedOut = spec.unmarked && (optIn || owner?.optIn);
    return !omitted && !isSkipped && !isOptedOut && (isAdmin || !spec.grouped);
  };
  const field = {
    ...{
      property,
      omitted,
      keyIn,
      flatten: !!spec.flatten,
      secret: !!spec.secret && !omitted,
      isConverted: !!spec.converted,
    },
    isSnakeCased: site.snakeCase,
    hasMessage: !!spec.worded,
    hasConstant: spec.absence === 'constant',
    spellings: [...new Set([property, ...(spec.aliased ? [`alias${number}`] : []), ...FORMAT_NAMES.map(keyIn)])],
    isRead: (caller: Caller) => isMapped('unmarshal', caller),
    isWritten: (caller: Caller) => isMapped('marshal', caller),
  };
  // The field and its node refer to each other.
  return Object.assign(field, { node: site.build(spec.type, [...site.above, field as never], field.flatten) });
}

function defineAccessor(model: Model, field: Field, state: WeakMap<object, unknown>, { trap }: Site): void {
  Object.defineProperty(model.prototype, field.property, {
    get(this: object) {
      return trap(state.get(this), field, 'getter');
    },
    set(this: object, value: unknown) {
      state.set(this, trap(value, field, 'setter'));
    },
  });
}

export function declareField(given: FieldSpec, number: number, site: Site): DeclaredField {
  const spec = withoutConflicts(given, site);
  const field = describe(spec, number, site);
  const { property, node } = field;
  const { absence } = spec;
  const makeInitial = absence && absence !== 'optional' ? site.initialValueOf(node) : () => undefined;
  const constant = absence === 'constant' ? makeInitial() : undefined;
  if (constant && !isLeaf(node)) site.constants.push(constant);

  const type = absence === 'optional' ? t.optional(node.type) : node.type;
  const converters = spec.converted && {
    marshalledBy: (value: unknown, ctx: HookContext) => ctx.marshal(site.trap(value, field, 'converter'), type),
    unmarshalledBy: (data: unknown, ctx: HookContext) => ctx.unmarshal(type, site.trap(data, field, 'converter')),
  };
  const defaults = { default: makeInitial(), 'default function': () => site.trap(makeInitial(), field, 'default') };
  const normalize = spec.normalized && ((value: unknown) => site.trap(value, field, 'normalize'));
  const options = {
    ...optionsOf(spec, number),
    ...converters,
    normalize,
    default: Reflect.get(defaults, absence ?? ''),
  };
  const state = new WeakMap<object, unknown>();
  return {
    field,
    declare(model, declarer) {
      if (spec.accessor) defineAccessor(model, field, state, site);
      if (!spec.unmarked) declarer.field(property, type, options);
    },
    initialize(object) {
      const value = absence === 'initializer' ? makeInitial() : constant;
      if (spec.accessor) state.set(object, value);
      else Reflect.set(object, property, value);
    },
  };
}
