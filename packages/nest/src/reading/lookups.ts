// In `@Param('id', UserByIdPipe) user: User`, the class is that of the later pipe's result, and the request holds only
// an id. A pipe is not told what follows it. But the interceptor knows the handler, and runs around the pipes.
import { type ArgumentMetadata, DefaultValuePipe, ValidationPipe } from '@nestjs/common';
import { MetadataScanner } from '@nestjs/core';
import type { Class } from '@objmap/core';
import { isClass } from '@objmap/internal/classes';
import { getOrCreate } from '@objmap/internal/maps';
import { isObject } from '@objmap/internal/plain-object';
import { type Parameter, parametersOf } from '../parameters.js';
import type { Handler } from '../reflection.js';

/** The members of Node's `AsyncLocalStorage` that are used here. Nest binds the pipes to the interceptor's store. */
interface Store<T> {
  run<Result>(value: T, callback: () => Result): Result;
  getStore(): T | undefined;
}

function createStore<T>(): Store<T> {
  return new (Reflect.get(globalThis, 'process').getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
}

/** Those of the running handler's parameters that could be lookups. It is made when the first such handler runs. */
let running: Store<readonly Parameter[]> | undefined;

const candidates = new WeakMap<Class, WeakMap<Handler, readonly Parameter[]>>();

/** The pipes that check a value or fill it in, and make no instance from an id. `ObjmapPipe` adds itself. */
export const checkingPipes: Class[] = [ValidationPipe, DefaultValuePipe];

const builtInTypes = new Set<unknown>([String, Number, Boolean, BigInt, Date, Object, Array]);

function isCheckingPipe(pipe: unknown): boolean {
  const instance = isObject(pipe) ? pipe : Object.create((pipe as Class).prototype as object);
  return checkingPipes.some((checking) => instance instanceof (checking as new () => object));
}

/** True for a named parameter of a class, with a pipe of its own that may make the instance. */
export function mayBeLookup(parameter: Parameter): boolean {
  return isNamedInstance(parameter) && !parameter.pipes.every(isCheckingPipe);
}

function isNamedInstance({ name, recordedType }: Parameter): boolean {
  return name !== undefined && isClass(recordedType) && !builtInTypes.has(recordedType);
}

function candidatesOf(controller: Class, handler: Handler): readonly Parameter[] {
  return getOrCreate(
    getOrCreate(candidates, controller, () => new WeakMap()),
    handler,
    () => {
      // A decorator that wraps a method may have changed its name.
      const prototype = controller.prototype as Record<string, unknown>;
      const method = new MetadataScanner().getAllMethodNames(prototype).find((name) => prototype[name] === handler);
      return parametersOf(controller, method ?? handler.name).filter(isNamedInstance);
    },
  );
}

/** Calls `handle`, and lets the pipes that it starts know the handler's parameters. */
export function withParametersKnown<T>(controller: Class, handler: Handler, handle: () => T): T {
  const parameters = candidatesOf(controller, handler);
  if (parameters.length === 0) return handle();
  running ??= createStore();
  return running.run(parameters, handle);
}

/** True if a later pipe may make this argument's instance. Without the interceptor, only a path's segment is taken so. */
export function isLookedUpLater({ type, data, metatype }: ArgumentMetadata): boolean {
  if (typeof data !== 'string' || builtInTypes.has(metatype)) return false;
  const matching = (running?.getStore() ?? []).filter(
    ({ source, name, recordedType }) => source === type && name === data && recordedType === metatype,
  );
  return matching.length > 0 ? matching.every(mayBeLookup) : type === 'param';
}
