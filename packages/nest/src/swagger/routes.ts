// The routes of an application, each with the types and the options by which objmap reads and writes for it.
import type { INestApplication } from '@nestjs/common';
import { ApplicationConfig, MetadataScanner, ModulesContainer } from '@nestjs/core';
import { type Class, isDeclared, type TypeLike } from '@objmap/core';
import type { NestMapOptions } from '../options.js';
import { parametersOf } from '../parameters.js';
import { mayBeLookup } from '../reading/lookups.js';
import { mapOptionsOf, ObjmapPipe } from '../reading/pipe.js';
import { type Handler, listedFor, metadata } from '../reflection.js';
import { ObjmapInterceptor } from '../writing/interceptor.js';
import { responseOptionsOf } from '../writing/marshal-with.js';
import { INTERCEPTORS } from '../writing/nest-serializer.js';

/** A request's argument or a response. It has no `type` where objmap knows of none. */
export interface Payload {
  readonly type: TypeLike | undefined;
  readonly options: NestMapOptions;
}

export interface Argument extends Payload {
  readonly in: 'body' | 'query' | 'path';
  /** The name in `@Query('name')`. Undefined for an argument that takes the whole body, query or path. */
  readonly name: string | undefined;
  readonly recordedType: unknown;
}

export interface Route {
  readonly controller: Class;
  readonly handler: Handler;
  readonly arguments: readonly Argument[];
  readonly response: Payload;
}

/** Where Nest's decorators put what they are given. The names are those of @nestjs/common/constants. */
const PATH_METADATA = 'path';
const PIPES_METADATA = '__pipes__';
/** Where `@ApiQuery` and its like do. */
const API_PARAMETERS = 'swagger/apiParameters';

function ifDeclared(type: unknown): Class | undefined {
  return typeof type === 'function' && isDeclared(type) ? type : undefined;
}

function argumentsOf(controller: Class, method: string, outerPipes: readonly unknown[]): Argument[] {
  return parametersOf(controller, method).map((parameter) => {
    const { source, name, recordedType, pipes } = parameter;
    const { options = {} } = [...outerPipes, ...pipes].filter((pipe) => pipe instanceof ObjmapPipe).at(-1) ?? {};
    const type = options.type ?? (mayBeLookup(parameter) ? undefined : ifDeclared(recordedType));
    return { in: source === 'param' ? 'path' : source, name, recordedType, type, options: mapOptionsOf(options) };
  });
}

/** The declared classes that `@ApiQuery({ type })` names for the whole query. */
function describedQueriesOf(controller: Class, handler: Handler): Class[] {
  const listed = listedFor(API_PARAMETERS, controller, handler) as { in: string; name?: string; type?: unknown }[];
  return listed.flatMap((each) => (each.in === 'query' && !each.name ? (ifDeclared(each.type) ?? []) : []));
}

/** The last interceptor is the first to get a response, and so the one that writes it. */
function optionsOfLast(interceptors: readonly unknown[]): NestMapOptions {
  const last = interceptors.filter((interceptor) => interceptor instanceof ObjmapInterceptor).at(-1);
  const { fallback: _, ...options } = last?.options ?? {};
  return options;
}

export function globalResponseOptions(app: INestApplication): NestMapOptions {
  return optionsOfLast(app.get(ApplicationConfig).getGlobalInterceptors());
}

function routeOf(controller: Class, method: string, config: ApplicationConfig): Route {
  const prototype = controller.prototype as Record<string, Handler>;
  const handler = prototype[method] as Handler;
  const pipes = [...config.getGlobalPipes(), ...listedFor(PIPES_METADATA, controller, handler)];
  const interceptors = [...config.getGlobalInterceptors(), ...listedFor(INTERCEPTORS, controller, handler)];

  const { type, ...options } = responseOptionsOf(controller, handler, optionsOfLast(interceptors));
  const response = { type: type ?? ifDeclared(metadata.getMetadata('design:returntype', prototype, method)), options };
  const taken = argumentsOf(controller, method, pipes);
  const described = describedQueriesOf(controller, handler)
    .filter((type) => !taken.some((argument) => argument.in === 'query' && argument.type === type))
    .map((type): Argument => ({ in: 'query', name: undefined, recordedType: type, type, options: {} }));
  return { controller, handler, arguments: [...taken, ...described], response };
}

export function routesOf(app: INestApplication): Route[] {
  const config = app.get(ApplicationConfig);
  const modules = [...app.get(ModulesContainer).values()];
  const controllers = new Set(modules.flatMap((module) => [...module.controllers.keys()] as Class[]));
  return [...controllers].flatMap((controller) =>
    new MetadataScanner()
      .getAllMethodNames(controller.prototype as object)
      .filter((method) => pathOf(Reflect.get(controller.prototype as object, method)) !== undefined)
      .map((method) => routeOf(controller, method, config)),
  );
}

/** The first path that a controller's or a method's decorator names. */
export function pathOf(target: Class | Handler): string | undefined {
  return [metadata.getMetadata(PATH_METADATA, target) as string | string[] | undefined].flat()[0];
}
