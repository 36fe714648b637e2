/** Hand-written mapping, which the others are measured against. */
export const BY_HAND = 'hand-written';

/** objmap with its defaults. */
export const OBJMAP = 'objmap';

/** objmap with `jit: false`. */
export const NO_JIT = 'objmap-no-jit';

/** The peers that read into plain objects. zod comes first, because the others are measured against it. */
export const schemaPeers: readonly string[] = ['zod', 'sury', 'arktype', 'valibot'];

/** The peers that build instances of classes. */
export const instancePeers: readonly string[] = ['deepkit', 'class-transformer'];

/** All that map between plain data and objects. A peer's name is that of its module in this folder. */
export const mapperNames: readonly string[] = [BY_HAND, OBJMAP, NO_JIT, ...schemaPeers, ...instancePeers];

/** For each format, the libraries that are timed with no mapping. The first is the one that objmap stands on. */
export const libraryNames = {
  json: ['JSON'],
  msgpack: ['@msgpack/msgpack', 'msgpackr'],
  yaml: ['yaml', 'js-yaml'],
} as const;

/** A format's name. */
export type FormatName = keyof typeof libraryNames;

/** For each format, the fastest untyped library, which objmap means to match although it checks types. */
export const rivalNames = { json: 'JSON', msgpack: 'msgpackr', yaml: 'js-yaml' } as const;

/** Every format's name. */
export const formatNames = Object.keys(libraryNames) as readonly FormatName[];
