// A field's `marshalledBy` and `unmarshalledBy`, as hooks that go before all others.

import { isPlain } from '@objmap/internal/plain-object';
import { quote } from '@objmap/internal/wording';
import type { FieldOptions } from '../declare/field.js';
import type { Direction, Method } from '../declare/registry.js';
import { isFunction, isString } from '../errors/option-rules.js';
import type { Report } from '../errors/problems.js';
import { show } from '../errors/show.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { CONVERTER_LEVEL, type PlacedHook } from './placed-hooks.js';

type Methods = Record<string, Method | undefined>;

function instanceMethod(name: string): Method {
  return (value) => {
    const method = (value as Methods)[name];
    if (typeof method !== 'function') throw new Error(`${show(value)} has no method ${quote(name)}`);
    return method.call(value);
  };
}

function staticMethod(name: string, type: ResolvedType, report: Report): Method {
  const owner = type.unwrapped.class;
  const statics = owner as unknown as Methods;
  if (!owner) {
    report(`unmarshalledBy: ${quote(name)} needs the field's class; write it, as in @field(Version, { ... })`);
  } else if (name !== 'new' && !isFunction(statics[name])) {
    report(`unmarshalledBy: ${owner.name} has no static method ${quote(name)}; add it, or give a function`);
  }
  return (data) =>
    name === 'new' && !statics.new ? new (owner as new (data: unknown) => object)(data) : statics[name]?.(data);
}

/** Each converter of an option with its format, which is undefined where one converter serves all. */
function byFormatName(option: unknown): [format: string | undefined, converter: unknown][] {
  if (isPlain(option)) return Object.entries(option);
  return option ? [[undefined, option]] : [];
}

/** A function among a field's options, as a hook. It has no `this`, and is given null too. */
export function fieldHook(direction: Direction, target: ResolvedType, name: string, method: Method): PlacedHook {
  return {
    direction,
    target,
    identity: {},
    name,
    method,
    takesNull: true,
    height: 0,
    level: CONVERTER_LEVEL,
    self: () => undefined,
  };
}

/** `place` names the field in messages. */
export function convertersOf(options: FieldOptions, target: ResolvedType, place: string, report: Report): PlacedHook[] {
  const asHooks = (direction: Direction, option: unknown, methodNamed: (name: string) => Method): PlacedHook[] =>
    byFormatName(option).map(([format, converter]) => ({
      ...fieldHook(
        direction,
        target,
        `${place}'s ${direction}ledBy`,
        isString(converter) ? methodNamed(converter) : (converter as Method),
      ),
      formats: format === undefined ? undefined : [format],
      takesNull: !isString(converter),
    }));
  return [
    ...asHooks('marshal', options.marshalledBy, instanceMethod),
    ...asHooks('unmarshal', options.unmarshalledBy, (name) => staticMethod(name, target, report)),
  ];
}
