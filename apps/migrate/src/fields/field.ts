import type { Decorator } from 'ts-morph';
import { decoratorsOn, roleOf } from '../classes/decorators.js';
import type { NewDecorator } from '../edits/decorate.js';
import { dateConverter, exactNumberConverter, tidyingConverter } from './converters.js';
import { checkOrderOfSteps, type Facts, factsOf } from './facts.js';
import { checkPartialHeirs, isDefaultUnsafe } from './initial-value.js';
import { initializerOf, isStrict, type Member } from './member.js';
import { declaredTextOf } from './shape.js';
import { apiPropertyOf, documentationOf } from './swagger.js';
import { optionsOf, refined, type ValueType, valueTypeOf } from './value-type.js';
import { checkHiddenParts } from './visibility.js';

/** What a member's decorators become. */
export interface Field {
  readonly decorator: NewDecorator;
  readonly replaces: readonly Decorator[];
}

function noteDifferences(
  { member, declared, rules, visibility, presence, conversion, transform }: Facts,
  value: ValueType,
  hasConverter: boolean,
): void {
  const { note } = member;
  const { kind } = declared.shape;
  if (presence.null === 'kept' && !declared.nullable && isStrict(member))
    note('may be null, which its type does not say');
  if (value.kind && !['opaque', 'union', value.kind].includes(kind)) {
    note(`holds a ${value.kind} as before, which its type does not say; any other value cannot be written`);
  }
  if (!visibility.reads || !member.isRequest) return;
  if (presence.null === 'missing' && !transform?.dropsNull && !transform?.onReading)
    note('null is now read as a missing key');
  if (!value.isUnchecked && !value.held && !rules.some((rule) => rule.kind || rule.choice) && value.kind !== 'list') {
    note('must now have its declared type');
  }
  if (member.isFromText && value.kind === 'list' && !transform && !rules.some((rule) => rule.kind === 'list')) {
    note('a single value in a query is now refused; t.coerce around its type would read that as a list');
  }
  if (transform?.tidying && visibility.writes) note('is tidied only on reading');
  if (conversion?.kind === 'boolean') note('"false" and "0" are now read as false, and other text is refused');
  if (conversion?.kind === 'string') note('a number or a boolean is no longer turned into text');
  if (conversion?.kind === 'number' && !hasConverter) note('is now read only from a number or from its decimal digits');
  if (value.kind === 'date' && !hasConverter) {
    note("is read in objmap's layouts of dates, and a time without an offset is UTC");
  }
}

/** The field's type as code, and the options that go with it. */
function typeOf(facts: Facts, value: ValueType, options: Map<string, string>): string {
  const { member, declared, presence, transform } = facts;
  const { scope } = member;
  const { t } = scope;
  const checks = optionsOf(value);
  if (transform?.tidying && !value.choice) checks.set('normalize', `(text) => text${transform.tidying}`);
  // Constraints are checked against the asserted type, so they can be options only if that is still of their kind.
  const suits =
    value.fit === 'exact' ||
    (value.fit === 'open' && declared.shape.kind !== 'opaque') ||
    (declared.shape.kind === value.kind && value.fit === 'related');
  for (const [key, code] of checks) {
    if (suits || key === 'message') options.set(key, code);
  }
  if (!suits) checks.delete('message');
  let code = suits ? value.code : refined(value.code, checks, member);

  const isAnything = value.isUnchecked && !value.kind;
  const hasDefault = initializerOf(member) !== undefined;
  const optional = presence.mayBeMissing && (!hasDefault || declared.optional);
  const nullable = presence.null === 'kept';
  if (!hasDefault && !presence.mayBeMissing && facts.rules.length > 0 && (nullable || isAnything))
    options.set('required', 'true');
  if (isAnything && value.laterChecks.length === 0) return code;

  if (optional && presence.null === 'refused') {
    code = `${t}.refine(${t}.nullish(${code}), (value): boolean => value !== null, ${scope.literal('expected a value')})`;
  } else if (optional || nullable) {
    code = `${t}.${optional ? (nullable ? 'nullish' : 'optional') : 'nullable'}(${code})`;
  } else if (presence.null === 'missing') {
    options.set('nullAsMissing', 'true');
  }

  const hasNull = nullable || (optional && presence.null === 'refused');
  const agrees = !isStrict(member) || (optional === declared.optional && hasNull === declared.nullable);
  if (value.fit === 'open' || (value.fit === 'exact' && agrees)) return code;
  return asserted(code, (value.fit !== 'unrelated' && declaredTextOf(member)) || 'unknown', member);
}

/** The rules decide what the field takes. Where its TypeScript type says otherwise, an assertion keeps both as they are. */
function asserted(code: string, type: string, { scope }: Member): string {
  const { t } = scope;
  const builtIn = { String: 'string', Number: 'number', Boolean: 'boolean', Date: 'date' }[code];
  const asType = builtIn ? `${t}.${builtIn}` : code.startsWith('() =>') ? `${t}.refine(${code}, {})` : code;
  return `${asType} as ${scope.core('Type')}<${type}>`;
}

export function fieldOf(member: Member): Field {
  const facts = factsOf(member);
  const { declared, rules, visibility, presence, conversion, transform } = facts;
  const { reads, writes } = visibility;
  const wanted = { shape: declared.shape, rules, conversion, reads };
  let value = valueTypeOf(wanted, member);
  checkOrderOfSteps(facts, value);
  if (rules.length > 0) checkPartialHeirs(member, value);
  if (writes) checkHiddenParts(member, value, conversion !== undefined);

  const name = member.scope.core('field');
  const own = decoratorsOn(member.node);
  const api = apiPropertyOf(member);
  const without = (isApiReplaced: boolean) =>
    own.filter(
      (each) => ['validator', 'transformer'].includes(roleOf(each)) || (isApiReplaced && each === api?.decorator),
    );
  if (!reads && !writes) return { decorator: { name, options: new Map([['skip', 'true']]) }, replaces: without(true) };

  const exactNumber = exactNumberConverter(facts, value);
  if (exactNumber) {
    const asNumber = { decorator: own[0] as Decorator, each: false, kind: 'number' } as const;
    value = valueTypeOf({ ...wanted, rules: [...rules, asNumber], conversion: undefined }, member);
  }
  const converter = reads ? (exactNumber ?? dateConverter(facts, value) ?? tidyingConverter(facts, value)) : undefined;
  const onReading = converter?.code ?? (reads ? transform?.onReading : undefined);
  // A converter's result of the wrong type is a `hook` issue, whose usual message is for the programmer.
  const ownMessage = value.messages.get('value') ?? value.messages.get('type');
  const message = ownMessage ?? (converter && member.scope.literal(`expected ${converter.expected}`));
  if (onReading && message) value = { ...value, messages: new Map([...value.messages, ['hook', message]]) };
  noteDifferences(facts, value, !!onReading);

  const options = new Map<string, string>();
  const set = (key: string, code: string | false | undefined) => code && options.set(key, code);
  set('name', visibility.name);
  set('groups', visibility.groups);
  set('skip', !(reads && writes) && member.scope.literal(reads ? 'marshal' : 'unmarshal'));
  const type = typeOf(facts, value, options);
  set('required', isDefaultUnsafe(member, value, presence, visibility.isExposed) && reads && 'true');
  set('unmarshalledBy', onReading);
  set('marshalledBy', writes && transform?.onWriting);
  set('skipIf', writes && transform?.isLeftOut);

  if (converter && presence.null === 'missing') {
    options.set('nullAsMissing', 'true');
  } else if (onReading && presence.null === 'missing') {
    // The converter must get null, as the transform did.
    options.delete('nullAsMissing');
    member.note('null is now refused, unless the converter replaces it');
  }

  // The schema of a converted field is empty, so Swagger's description of it stays.
  const isConverted = options.has('unmarshalledBy') || options.has('marshalledBy');
  const documentation = api && !isConverted ? documentationOf(api, value, presence, initializerOf(member)) : undefined;
  for (const [key, code] of documentation ?? []) options.set(key, code);
  return { decorator: { name, type, options }, replaces: without(!!documentation) };
}
