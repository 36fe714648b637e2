import type { Schema } from '../schema/schema.js';
import type { ModelType, Site } from './model-type.js';

/** Gives the type of the values that fit all of the schemas. Lists and objects get this for what they hold. */
export type Typer = (schemas: readonly Schema[], site: Site) => ModelType;
