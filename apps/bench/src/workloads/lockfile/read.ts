import { boolean, list, object, record, string } from '../checks.js';
import { LockFile, Package, Resolution } from './model.js';

function readResolution(input: unknown): Resolution {
  const data = object(input);
  const value = new Resolution();
  value.integrity = string(data.integrity);
  if (data.tarball !== undefined) value.tarball = string(data.tarball);
  return value;
}

function readPackage(input: unknown): Package {
  const data = object(input);
  const value = new Package();
  value.version = string(data.version);
  value.resolution = readResolution(data.resolution);
  if (data.engines !== undefined) value.engines = record(data.engines, string);
  if (data.dependencies !== undefined) value.dependencies = record(data.dependencies, string);
  if (data.os !== undefined) value.os = list(data.os).map(string);
  if (data.hasBin !== undefined) value.hasBin = boolean(data.hasBin);
  value.dev = boolean(data.dev);
  return value;
}

/** Reads the model by hand. */
export function readLockFile(input: unknown): LockFile {
  const data = object(input);
  const value = new LockFile();
  value.lockfileVersion = string(data.lockfileVersion);
  value.packages = record(data.packages, readPackage);
  return value;
}
