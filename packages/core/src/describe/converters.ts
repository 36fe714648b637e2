// A field's `marshalledBy` and `unmarshalledBy`, as hooks that go before all others.
import { isPlain } from '../data/record.js';
import type { FieldOptions } from '../declare/field.js';
import { isFunction, isText, rule } from '../declare/option-rules.js';
import type { Direction, Method } from '../declare/registry.js';
import { quote } from '../errors/issue.js';
import { show } from '../errors/show.js';
import type { Resolved } from '../types/kind.js';
import type { PlacedHook } from './hook-order.js';
import type { Report } from './problems.js';

type Methods = Record<string, Method | undefined>;

const isConverter = (value: unknown): boolean => isFunction(value) || isText(value);

export const aConverter = rule(
  'a function, the name of a method, or an object with one of those for each format',
  (value) => isConverter(value) || (isPlain(value) && Object.values(value).every(isConverter)),
);

function writingMethod(name: string): Method {
  return (value) => {
    const method = (value as Methods)[name];
    if (typeof method !== 'function') throw new Error(`${show(value)} has no method ${quote(name)}`);
    return method.call(value);
  };
}

function readingMethod(name: string, { bare }: Resolved, report: Report): Method {
  const owner = (bare.kind === 'literal' ? undefined : bare.class) as unknown as Methods &
    (new (
      data: unknown,
    ) => object);
  if (!isFunction(owner) || bare.kind === 'refine' || bare.kind === 'custom') {
    report(`unmarshalledBy: ${quote(name)} needs the field's class; write it, as in @field(Version, { ... })`);
  } else if (name !== 'new' && !isFunction(owner[name])) {
    report(`unmarshalledBy: ${bare.class.name} has no static method ${quote(name)}; add it, or give a function`);
  }
  return (data) => (name === 'new' && !owner.new ? new owner(data) : owner[name]?.(data));
}

export function convertersOf(options: FieldOptions, target: Resolved, place: string, report: Report): PlacedHook[] {
  const hooks = (direction: Direction, given: unknown, byName: (name: string) => Method): PlacedHook[] =>
    (isPlain(given) ? Object.entries(given) : given ? [[undefined, given] as const] : []).map(
      ([format, converter]) => ({
        direction,
        target,
        identity: {},
        name: `${place}'s ${direction}ledBy`,
        formats: format === undefined ? undefined : [format],
        method: isText(converter) ? byName(converter) : (converter as Method),
        takesNull: !isText(converter),
        height: 0,
        level: -1,
        self: () => undefined,
      }),
    );
  return [
    ...hooks('marshal', options.marshalledBy, writingMethod),
    ...hooks('unmarshal', options.unmarshalledBy, (name) => readingMethod(name, target, report)),
  ];
}
