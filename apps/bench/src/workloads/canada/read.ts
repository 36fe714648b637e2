import { list, object, point, string } from '../checks.js';
import { Feature, FeatureCollection, Geometry, Properties } from './model.js';

function readProperties(input: unknown): Properties {
  const data = object(input);
  const value = new Properties();
  value.name = string(data.name);
  return value;
}

function readGeometry(input: unknown): Geometry {
  const data = object(input);
  const value = new Geometry();
  value.type = string(data.type);
  value.coordinates = list(data.coordinates).map((item) => list(item).map(point));
  return value;
}

function readFeature(input: unknown): Feature {
  const data = object(input);
  const value = new Feature();
  value.type = string(data.type);
  value.properties = readProperties(data.properties);
  value.geometry = readGeometry(data.geometry);
  return value;
}

/** Reads the model by hand. */
export function readFeatureCollection(input: unknown): FeatureCollection {
  const data = object(input);
  const value = new FeatureCollection();
  value.type = string(data.type);
  value.features = list(data.features).map(readFeature);
  return value;
}
