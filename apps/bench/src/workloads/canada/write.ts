import { fail, list, point, string } from '../checks.js';
import { Feature, FeatureCollection, Geometry, Properties } from './model.js';

function writeProperties(value: Properties): object {
  if (!(value instanceof Properties)) fail('Properties');
  return { name: string(value.name) };
}

function writeGeometry(value: Geometry): object {
  if (!(value instanceof Geometry)) fail('Geometry');
  return { type: string(value.type), coordinates: list(value.coordinates).map((item) => list(item).map(point)) };
}

function writeFeature(value: Feature): object {
  if (!(value instanceof Feature)) fail('Feature');
  return {
    type: string(value.type),
    properties: writeProperties(value.properties),
    geometry: writeGeometry(value.geometry),
  };
}

/** Writes the model by hand. */
export function writeFeatureCollection(value: FeatureCollection): object {
  if (!(value instanceof FeatureCollection)) fail('FeatureCollection');
  return { type: string(value.type), features: list(value.features).map(writeFeature) };
}
