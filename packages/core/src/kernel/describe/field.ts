import type { Constraints } from '../declare/constraints.js';
import { type FieldOptions, fieldRules } from '../declare/field.js';
import type { Access, MemberDeclaration } from '../declare/registry.js';
import { t } from '../declare/t.js';
import type { Class } from '../declare/type.js';
import { checkOptions, type Rules } from '../errors/option-rules.js';
import type { Problems, Report } from '../errors/problems.js';
import { nameOf } from '../errors/show.js';
import { nearest } from '../errors/suggest.js';
import { constraintRules } from '../types/constraints/constrained-type.js';
import { checkMessages } from '../types/constraints/messages.js';
import type { PropertyTypes } from '../types/objects.js';
import { resolve, resolveFully } from '../types/resolve.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { accessOf, inheritedKeyAccess, initialValueOf, isGettable, isOwnAccessorPair, isSettable } from './access.js';
import { convertersOf } from './converters.js';
import { defaultMaker, problemOfValue, wrongDefault } from './defaults.js';
import { isPlaceholder, withConstraints } from './field-constraints.js';
import { missingTypeProblem, recordedType, typeOfValue, unmarkedType } from './infer-type.js';
import type { PlacedHook } from './placed-hooks.js';

/** A field of a class or of a `t.object`, before any call's options apply. */
export interface Field {
  /** The property's name, with its `#` if it is private. */
  readonly property: string;
  /** The property without its `#`. */
  readonly name: string;
  readonly type: ResolvedType;
  /** Its type before the constraints among its options. Undefined where only a converter or a getter gives its values. */
  readonly declaredType: ResolvedType | undefined;
  readonly options: FieldOptions;
  /** False for a public field that has no `@field`, or one with nothing but `skip`. */
  readonly marked: boolean;
  readonly reads: boolean;
  readonly writes: boolean;
  /** True when its type takes undefined. A field that has a converter for reading and no type does not. */
  readonly optional: boolean;
  /** True in a partial class, where any field may be left unset. */
  readonly partial: boolean;
  /** Its value in a blank instance. */
  readonly initialValue: unknown;
  readonly makeDefault: (() => unknown) | undefined;
  /** Its converters, for all formats and both directions. */
  readonly converters: readonly PlacedHook[];
  /** Set where the field is not an ordinary property, so that getting or setting it may run the user's code. */
  readonly access: Access | undefined;
  /** The field as it is in each format that its `byFormat` names. */
  readonly inFormat?: ReadonlyMap<string, Field>;
}

/** What describing a field needs to know of its class. */
export interface FieldOwner {
  readonly class: Class<object>;
  readonly blank: object | undefined;
  readonly hasConstruct: boolean;
  /** The types that `t.generic` supplies. */
  readonly supplied: PropertyTypes;
  readonly problems: Problems;
}

/** A field that is an ordinary property and has no options, as those of a `t.object` are. */
export function simpleField(property: string, type: ResolvedType): Field {
  return {
    property,
    name: property,
    type,
    declaredType: type,
    options: {},
    marked: true,
    reads: true,
    writes: true,
    optional: type.optional,
    partial: false,
    initialValue: undefined,
    makeDefault: undefined,
    converters: [],
    access: inheritedKeyAccess(property),
  };
}

/** What a member is, if it is something that cannot be a field. */
function unmappableKind(member: MemberDeclaration): string | undefined {
  if (member.static) return 'static member';
  if (typeof member.name === 'symbol') return 'symbol';
  return member.kind === 'field' || member.kind === 'accessor' ? undefined : member.kind;
}

const optionRules: Rules = new Map([...fieldRules, ...constraintRules]);

function optionsOf(member: MemberDeclaration, report: Report): FieldOptions & Constraints {
  const options = checkOptions<FieldOptions & Constraints>(optionRules, member.options, report);
  checkMessages(options.message, report);
  const names = Object.keys(member.options ?? {});
  const isLikeAnOption = (name: string): boolean =>
    optionRules.has(name) || nearest(name, optionRules.keys()) !== undefined;
  if (member.args.length === 0 && names.length > 0 && !names.some(isLikeAnOption)) {
    report('if this object is the type, write t.enum(E) for an enum, or t.object({ ... })');
  }
  return options;
}

function checkDefaults(field: Field, report: Report): void {
  const { options, reads, initialValue, access, type } = field;
  const hasDefault = options.default !== undefined;
  if (hasDefault && options.required) report('required and default contradict each other; drop one');
  const initialValueMayStay = reads && !hasDefault && !options.required && initialValue !== undefined && !access;
  if (initialValueMayStay && !type.holds(initialValue)) report(wrongDefault('the initial value', initialValue, field));
  const exampleProblem =
    options.example === undefined ? undefined : problemOfValue('the example', options.example, field);
  if (exampleProblem) report(exampleProblem);
}

/** Describes a decorated field, or a public one that was found on the blank instance. */
export function describeField(member: MemberDeclaration, owner: FieldOwner, isDecorated: boolean): Field {
  const { problems, blank } = owner;
  const property = String(member.name);
  const place = `${nameOf(owner.class)}.${property}`;
  const report = problems.at(place);
  const wrongKind = unmappableKind(member);
  if (wrongKind) {
    report(`a ${wrongKind} cannot be mapped; put @field on a named field, getter or accessor of the instance`);
    return simpleField(property, resolve(t.unknown));
  }

  const options = optionsOf(member, report);
  const { skip, marshalledBy, unmarshalledBy } = options;
  const suppliedType = owner.supplied.get(property);
  const hasGivenType = suppliedType !== undefined || member.args.length > 0;
  const hasOnlySkip = Object.keys(options).join() === 'skip';
  const marked = member.derived?.marked ?? (hasGivenType || (isDecorated && !hasOnlySkip));
  const partial = member.derived?.partial ?? false;
  const access = accessOf(member, blank ?? owner.class.prototype);
  const initialValue = initialValueOf(property, access, blank);
  // A getter or a setter of the class is mapped only where it is marked.
  const isMapped = skip !== true && (marked || !access || isOwnAccessorPair(property, blank));
  const reads = isMapped && skip !== 'unmarshal' && (isSettable(access) || owner.hasConstruct);
  const writes = isMapped && skip !== 'marshal' && isGettable(access);

  const findType = (): ResolvedType | undefined => {
    if (hasGivenType) return resolveFully(suppliedType?.node ?? member.args[0]);
    if (!marked) return (isMapped ? recordedType(member) : undefined) ?? unmarkedType(initialValue);
    // What only a converter or a getter makes needs no type to be mapped.
    if (marshalledBy || unmarshalledBy) return recordedType(member);
    const inferred = recordedType(member) ?? typeOfValue(initialValue ?? options.default);
    if (!inferred && reads && isSettable(access)) report(missingTypeProblem(member));
    return inferred;
  };
  const knownType = problems.from(findType, report);
  const unconstrained = knownType ?? resolve(t.unknown);
  const type = problems.from(() => withConstraints(unconstrained, options), report) ?? unconstrained;
  const needsKey =
    reads && options.default === undefined && problems.from(() => isPlaceholder(initialValue, type), report);
  const isOnlyConverted = unmarshalledBy !== undefined && !knownType;

  const field: Field = {
    property,
    name: member.access ? property.slice(1) : property,
    type,
    declaredType: knownType,
    options: needsKey ? { ...options, required: true } : options,
    marked,
    reads,
    writes,
    optional: partial || (type.optional && !isOnlyConverted),
    partial,
    initialValue,
    makeDefault: undefined,
    converters: [],
    access,
  };
  checkDefaults(field, report);
  return {
    ...field,
    makeDefault: options.default === undefined ? undefined : problems.from(() => defaultMaker(field, place), report),
    converters: convertersOf(options, type, place, report),
    access: access ?? inheritedKeyAccess(property),
  };
}
