import { type Fields, getKey, setKey } from '../data/record.js';
import type { FieldOptions } from '../declare/field.js';
import { aBoolean, anything, aString, checkOptions, isTexts, oneOf, rule, rules } from '../declare/option-rules.js';
import type { Access, Mark } from '../declare/registry.js';
import { t } from '../declare/t.js';
import { type Class, node } from '../declare/type.js';
import { nameOf } from '../errors/show.js';
import { nearest } from '../errors/suggest.js';
import type { Resolved } from '../types/kind.js';
import { builtInTypeOf, resolve, resolveFully, vagueTypes } from '../types/resolve.js';
import { aConverter, convertersOf } from './converters.js';
import { defaultMaker, misfitDefault } from './defaults.js';
import type { PlacedHook } from './hook-order.js';
import type { Problems, Report } from './problems.js';

/** A field of a class or of a `t.object`, before any call's options apply. */
export interface Field {
  /** With its `#`, if private. */
  readonly property: string;
  /** Without it. */
  readonly name: string;
  readonly type: Resolved;
  readonly options: FieldOptions;
  readonly marked: boolean;
  readonly reads: boolean;
  readonly writes: boolean;
  /** Whether it may be missing. A field that has converters and no type may not. */
  readonly optional: boolean;
  /** Its value in a blank instance. */
  readonly initial?: unknown;
  readonly makeDefault?: (() => unknown) | undefined;
  readonly converters: readonly PlacedHook[];
  /** Set where the field is not an ordinary property, so that getting or setting it may run the user's code. */
  readonly access?: Access | undefined;
}

/** What describing a field needs to know of its class. */
export interface Owner {
  readonly class: Class<object>;
  readonly blank: object | undefined;
  readonly constructs: boolean;
  /** The types that `t.generic` supplies. */
  readonly supplied: ReadonlyMap<unknown, Resolved>;
  readonly problems: Problems;
}

const optionRules = rules({
  name: aString,
  aliases: rule('a list of strings', isTexts),
  default: anything,
  required: aBoolean,
  skip: oneOf(true, false, 'marshal', 'unmarshal'),
  skipNull: aBoolean,
  marshalledBy: aConverter,
  unmarshalledBy: aConverter,
  doc: aString,
});

/** A field that is an ordinary property and has no options. */
export function simpleField(property: string, type: Resolved): Field {
  const { optional } = type;
  const access: Access = {
    get: (object) => getKey(object as Fields, property),
    set: (object, value) => setKey(object as Fields, property, value),
  };
  const special = property in Object.prototype ? access : undefined;
  return {
    property,
    name: property,
    type,
    optional,
    options: {},
    marked: true,
    reads: true,
    writes: true,
    converters: [],
    access: special,
  };
}

function accessOf(mark: Mark, { class: { prototype }, blank }: Owner): Access | undefined {
  if (mark.access) return mark.access;
  let found: PropertyDescriptor | undefined;
  for (let link = blank ?? prototype; link && link !== Object.prototype && !found; link = Object.getPrototypeOf(link)) {
    found = Object.getOwnPropertyDescriptor(link, mark.name);
  }
  const name = mark.name as string;
  const get = (object: object): unknown => (object as Fields)[name];
  const set = (object: object, value: unknown): void => {
    (object as Fields)[name] = value;
  };
  // A method of the same name is not the field's value.
  if (typeof found?.value === 'function')
    return { get: (object) => (Object.hasOwn(object, name) ? get(object) : undefined), set };
  if (!found || found.writable) return undefined;
  return { get: found.get || 'value' in found ? get : undefined, set: found.set && set };
}

function initialOf(property: string, access: Access | undefined, blank: object | undefined): unknown {
  try {
    return blank && (access ? access.get?.(blank) : getKey(blank as Fields, property));
  } catch {
    // A getter may well need fields that a blank instance lacks.
    return undefined;
  }
}

/** The type that the compiler recorded, if it tells enough. */
function designType(mark: Mark): Resolved | undefined {
  const design = mark.design?.('type');
  return design && !vagueTypes.has(design) ? resolve(design) : undefined;
}

function inferredType(mark: Mark, initial: unknown, needed: boolean, report: Report): Resolved | undefined {
  const design = mark.design?.('type');
  const type = designType(mark) ?? builtInTypeOf(initial);
  if (!type && needed) {
    const mend = `it in @field(...), as ${vagueTypes.get(design) ?? 'String, a class, t.array(T) or the like'}`;
    report(`no type${design ? `, and the compiler says only ${nameOf(design as Class)}` : ''}; write ${mend}`);
  }
  return type;
}

function unmarkedType(initial: unknown): Resolved {
  const hinted = builtInTypeOf(initial);
  return resolve(hinted ? t.optional(hinted.node) : node('plain'));
}

/** Describes a decorated field, or a public one that was found on the blank instance. */
export function describeField(mark: Mark, owner: Owner, decorated: boolean): Field {
  const { problems, supplied, blank, constructs } = owner;
  const property = String(mark.name);
  const place = `${nameOf(owner.class)}.${property}`;
  const report = problems.at(place);
  const misplaced = mark.static ? 'static member' : typeof mark.name === 'symbol' ? 'symbol' : mark.kind;
  if (misplaced !== 'field' && misplaced !== 'accessor') {
    report(`a ${misplaced} cannot be mapped; put @field on a named field, getter or accessor of the instance`);
    return simpleField(property, resolve(t.unknown));
  }
  const options = checkOptions<FieldOptions>(optionRules, mark.options, report);
  const names = Object.keys(mark.options ?? {});
  if (
    !mark.args.length &&
    names.length &&
    !names.some((name) => optionRules.has(name) || nearest(name, optionRules.keys()))
  ) {
    report('if this object is the type, write t.enum(E) for an enum, or t.object({ ... })');
  }
  const { skip, marshalledBy, unmarshalledBy, required } = options;
  const given = supplied.has(property) ? [supplied.get(property)?.node] : mark.args;
  const marked = given.length > 0 || (decorated && Object.keys(options).join() !== 'skip');
  const access = accessOf(mark, owner);
  const seen = skip !== true && (marked || !access);
  const reads = seen && skip !== 'unmarshal' && (!access || !!access.set || constructs);
  const writes = seen && skip !== 'marshal' && (!access || !!access.get);
  const initial = initialOf(property, access, blank);

  const declared = problems.from(() => {
    if (given.length) return resolveFully(given[0]);
    if (!marked) return (seen && designType(mark)) || unmarkedType(initial);
    // What only a converter or a getter makes needs no type to be mapped.
    const hint = marshalledBy || unmarshalledBy ? undefined : (initial ?? options.default);
    return inferredType(mark, hint, reads && !unmarshalledBy && !marshalledBy && !!(access?.set ?? !access), report);
  }, report);
  const type = declared ?? resolve(t.unknown);

  const hasDefault = options.default !== undefined;
  if (hasDefault && required) report('required and default contradict each other; drop one');
  if (reads && !hasDefault && !required && initial !== undefined && !access && !type.holds(initial)) {
    report(misfitDefault('the initial value', initial, type));
  }
  return {
    ...simpleField(property, type),
    ...{ options, marked, reads, writes, initial },
    ...(access && { access }),
    name: mark.access ? property.slice(1) : property,
    optional: type.optional && !(unmarshalledBy && !declared),
    makeDefault: hasDefault ? problems.from(() => defaultMaker(options.default, type, place), report) : undefined,
    converters: convertersOf(options, type, place, report),
  };
}
