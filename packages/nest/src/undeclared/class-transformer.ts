// What class-transformer's decorators have recorded. It has no public API for that, so this reads its storage, as
// Nest's own @nestjs/mapped-types does.
import { type Class, isDeclared } from '@objmap/core';
import { lineageOf } from '@objmap/internal/classes';
import type { PlainObject } from '@objmap/internal/plain-object';
import { metadata } from '../reflection.js';

/** What `@Type` records. */
export interface TypeMetadata {
  readonly reflectedType?: unknown;
  readonly typeFunction?: (help: { newObject: object; object: PlainObject; property: string }) => unknown;
  readonly options?: {
    readonly discriminator?: { property: string; subTypes: readonly { name: string; value: Class }[] };
    readonly keepDiscriminatorProperty?: boolean;
  };
}

/** What `@Transform` records. */
interface Transform {
  transformFn(params: { value: unknown; obj: object }): unknown;
}

/** By class, then by property. The property of a class decorator is undefined. */
type Table = ReadonlyMap<unknown, ReadonlyMap<string | undefined, unknown>>;

interface Storage {
  readonly _excludeMetadatas: Table;
  readonly _exposeMetadatas: Table;
  readonly _transformMetadatas: Table;
  readonly _typeMetadatas: Table;
  addExposeMetadata(metadata: { target: Class; propertyName: string; options: object }): void;
  findExposeMetadataByCustomName(target: Class, key: string): { propertyName: string } | undefined;
  findTransformMetadatas(target: Class | undefined, property: string, transformationType: number): readonly Transform[];
  findTypeMetadata(target: Class, property: string): TypeMetadata | undefined;
}

/** Members of class-transformer's `TransformationType`. */
const PLAIN_TO_CLASS = 0;
const CLASS_TO_PLAIN = 1;

/** The one key that a declared instance shows to a fallback. See writing/stand-ins.ts. */
export const STAND_IN_KEY = 'objmap stand-in';

let storage: Storage | undefined;
let transformer: { plainToInstance(model: never, data: unknown, options: object): unknown } | undefined;
let loading: Promise<void> | undefined;

/** Gets a property's value after its `@Transform`s, and gives what class-transformer is to write in its place. */
export type LastTransform = (value: unknown, place: { owner: Class; object: object; property: string }) => unknown;

let lastTransform: LastTransform | undefined;

/** Runs `write` as if each property that has a `@Transform` or a `@Type` had `last` as one more. */
export function withLastTransform<T>(last: LastTransform, write: () => T): T {
  const outer = lastTransform;
  lastTransform = last;
  try {
    return write();
  } finally {
    lastTransform = outer;
  }
}

/** class-transformer has no hook for a transform's result. Outside `withLastTransform`, this changes nothing. */
function allowLastTransform(storage: Storage): void {
  const find = storage.findTransformMetadatas.bind(storage);
  storage.findTransformMetadatas = (owner, property, direction) => {
    const [found, last] = [find(owner, property, direction), lastTransform];
    if (!last || !owner || direction !== CLASS_TO_PLAIN) return found;
    if (found.length === 0 && !storage.findTypeMetadata(owner, property)) return found;
    return [...found, { transformFn: ({ value, obj }) => last(value, { owner, object: obj, property }) }];
  };
}

async function load(): Promise<void> {
  try {
    // @ts-expect-error: The file has no declarations.
    storage = (await import('class-transformer/cjs/storage.js')).defaultMetadataStorage;
    allowLastTransform(storage as Storage);
    transformer = await import('class-transformer');
  } catch {
    // class-transformer is not installed, so no class has its decorators.
  }
}

/** Must have settled before any other function of this file is called. */
export function loadClassTransformer(): Promise<void> {
  loading ??= load();
  return loading;
}

/** class-transformer's function of this name. Without that library there are no decorators to apply. */
export function plainToInstance(model: Class, data: unknown, options: object): unknown {
  return transformer ? transformer.plainToInstance(model as never, data, options) : data;
}

/** Each of class-transformer's decorators on the class itself, as in `@Exclude on User.password`. */
export function transformerDecoratorsOn(model: Class): string[] {
  if (!storage) return [];
  const tables = {
    Exclude: storage._excludeMetadatas,
    Expose: storage._exposeMetadatas,
    Transform: storage._transformMetadatas,
    Type: storage._typeMetadatas,
  };
  return Object.entries(tables).flatMap(([decorator, table]) =>
    [...(table.get(model)?.keys() ?? [])]
      .filter((property) => property !== STAND_IN_KEY)
      .map((property) => `@${decorator} on ${model.name}${property === undefined ? '' : `.${property}`}`),
  );
}

/** Makes class-transformer copy the key of a stand-in even where it copies only what is exposed. */
export function exposeStandInKey(model: Class): void {
  for (const target of lineageOf(model).filter(isDeclared)) {
    storage?.addExposeMetadata({ target, propertyName: STAND_IN_KEY, options: { toPlainOnly: true } });
  }
}

export function typeMetadataOf(model: Class, property: string): TypeMetadata | undefined {
  return storage?.findTypeMetadata(model, property);
}

/** How class-transformer reads one key of an undeclared class. */
export interface KeyReading {
  readonly property: string;
  /** What `@Type` says, or else what the compiler recorded. */
  readonly type: TypeMetadata;
  readonly hasTransform: boolean;
}

export function readingOf(model: Class, key: string): KeyReading {
  const property = storage?.findExposeMetadataByCustomName(model, key)?.propertyName ?? key;
  const reflectedType = metadata.getMetadata('design:type', model.prototype as object, property);
  return {
    property,
    type: typeMetadataOf(model, property) ?? { reflectedType },
    hasTransform: Boolean(storage?.findTransformMetadatas(model, property, PLAIN_TO_CLASS).length),
  };
}
