// Swagger refers to a class by its name, and gives a declared one an empty schema. This finds the classes behind the names.
import { getSchemaPath } from '@nestjs/swagger';
import { type Class, isDeclared } from '@objmap/core';
import { isPlain } from '@objmap/internal/plain-object';
import { metadata } from '../reflection.js';
import { refuseMappedType } from '../undeclared/mapped-types.js';
import type { Route } from './routes.js';

/** What the decorators of @nestjs/swagger have recorded on a class or a method. */
function swaggerMetadataOf(target: object): unknown[] {
  const keys = metadata.getMetadataKeys(target).filter((key) => String(key).startsWith('swagger/'));
  return keys.map((key) => metadata.getMetadata(key as string, target));
}

/** The options of each `@ApiProperty` of a class. Swagger lists the properties with a colon before each. */
function apiPropertiesOf({ prototype }: Class): unknown[] {
  const listed = metadata.getMetadata('swagger/apiModelPropertiesArray', prototype as object) as string[] | undefined;
  return (listed ?? []).map((entry) =>
    metadata.getMetadata('swagger/apiModelProperties', prototype as object, entry.slice(':'.length)),
  );
}

/** The declared classes that Swagger meets from the routes and the extra models, by its reference to each. */
export function declaredClassesByReference(
  routes: readonly Route[],
  extraModels: readonly Class[],
): Map<string, Class> {
  const seen = new Set<unknown>();
  const declared = new Map<string, Class>();

  function visitClass(model: Class): void {
    refuseMappedType(model);
    if (isDeclared(model)) declared.set(getSchemaPath(model as new () => object), model);
    visit([swaggerMetadataOf(model), apiPropertiesOf(model)]);
  }

  function visit(value: unknown): void {
    if (seen.has(value)) return;
    seen.add(value);
    if (Array.isArray(value) || isPlain(value)) Object.values(value).forEach(visit);
    if (typeof value !== 'function') return;
    // Swagger takes a function that is named so for a lazy type, as in `{ type: () => User }`.
    if (value.name === 'type') visit(value());
    else if (value.prototype) visitClass(value);
  }

  for (const route of routes) {
    const recordedTypes = route.arguments.map(({ recordedType }) => recordedType);
    visit([swaggerMetadataOf(route.controller), swaggerMetadataOf(route.handler), recordedTypes]);
  }
  visit(extraModels);
  return declared;
}
