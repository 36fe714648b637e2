import { type HookContext, hook, type Mixin, type ModelOptions, type TypeLike, t } from '@objmap/core';
import type { Setting } from './built.js';
import { Declarer, type Dialect } from './declarer.js';
import { Token } from './scalars.js';
import type { HookSpec, StyleSpec } from './spec.js';

/** A pair of hooks. */
interface HookPair {
  readonly type: TypeLike;
  readonly writing: object;
  readonly reading: object;
  marshal(value: unknown, ctx: HookContext): unknown;
  unmarshal(data: unknown, ctx: HookContext): unknown;
}

const targets: Record<HookSpec['target'], [TypeLike, (value: never) => string, (text: string) => unknown]> = {
  date: [Date, (date: Date) => String(+date), (text) => new Date(Number(text))],
  int: [t.int, String, Number],
  bigint: [BigInt, String, BigInt],
  bytes: [Uint8Array, String, (text) => Uint8Array.from(text ? text.split(',') : [], Number)],
  url: [URL, String, (text) => new URL(text)],
  token: [Token, String, Token.parse],
};

const Flags = t.array(Boolean);

/** One read that succeeds and one that mostly fails. Neither may leave a trace in the read around them. */
function readAndForget(data: unknown, ctx: HookContext): void {
  ctx.unmarshal(Flags, [true]);
  try {
    ctx.unmarshal(Flags, data);
  } catch {}
}

/** Each pair marks its text, and leaves some values alone, so that any number of them can stand behind each other. */
function pairOf({ target, style, format, untyped }: HookSpec, mark: string): HookPair {
  const [type, print, parse] = targets[target];
  if (style === 'wrap') {
    return {
      ...{ type, writing: { format }, reading: { format } },
      marshal: (value, ctx) => ctx.marshal(value),
      unmarshal: (data, ctx) => ctx.unmarshal(type, data),
    };
  }
  if (style === 'from' && target === 'date') {
    const reading = { format, from: t.int };
    return { type, writing: { format }, reading, marshal: Number, unmarshal: (time) => new Date(time as number) };
  }
  const takes = (value: unknown): boolean => print(value as never).length % 3 > 0;
  const isOwn = (data: unknown): boolean => typeof data === 'string' && data.startsWith(mark);
  const guarded = style === 'when';
  return {
    type,
    writing: { format, when: guarded ? takes : undefined },
    reading: { format, when: guarded ? isOwn : undefined, from: untyped ? undefined : String },
    marshal: (value, ctx) => (guarded || takes(value) ? mark + print(value as never) : ctx.decline()),
    unmarshal(data, ctx) {
      if (style === 'read and decline') readAndForget(data, ctx);
      return guarded || isOwn(data) ? parse((data as string).slice(mark.length)) : ctx.decline();
    },
  };
}

function mixinOf(spec: HookSpec, pair: HookPair, dialect: Dialect): Mixin {
  const { type, reading, marshal, unmarshal } = pair;
  // `hook` has one guard for both directions.
  if (spec.home === 'hook()' && spec.style !== 'when') return hook(type, { ...reading, marshal, unmarshal });
  class Hooks {}
  const declarer = new Declarer(Hooks, dialect);
  declarer.hooks(pair, 'hook');
  declarer.finish();
  return spec.home === 'mixin instance' ? new Hooks() : Hooks;
}

/** True where all data that fits the hook's `from` is read, by it or by the type's own hook. A schema sees no guard. */
const isTransparent = ({ style, untyped, target }: HookSpec): boolean =>
  target === 'token' ? style !== 'wrap' && !untyped : target === 'date' && style === 'from';

/** The options that a class and a call share. Hooks that are methods go to the class's `declarer`. */
export function styleOptions(spec: StyleSpec, place: string, setting: Setting, declarer?: Declarer): ModelOptions {
  const { rename, skipNull, skipDefaults, nullAsMissing, unknownKeys, optIn, hooks = [] } = spec;
  const mixins: Mixin[] = [];
  // Two mixins of one list may not claim the same type.
  for (const [target, given] of new Map(hooks.map((each) => [each.target, each]))) {
    if (setting.transparent && !isTransparent(given)) continue;
    const pair = pairOf(given, `<${place}>`);
    if (given.home === 'method' && declarer) declarer.hooks(pair, `${target} of ${place}`);
    else mixins.push(mixinOf(given, pair, declarer?.dialect ?? 'standard'));
  }
  return {
    rename: rename === 'function' ? shout : rename,
    skipNull,
    skipDefaults,
    nullAsMissing,
    unknownKeys,
    optIn,
    mixins,
  };
}

const shout = (property: string): string => `${property}!`;
