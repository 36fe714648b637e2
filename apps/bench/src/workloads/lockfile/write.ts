import { boolean, fail, list, record, string } from '../checks.js';
import { LockFile, Package, Resolution } from './model.js';

function writeResolution(value: Resolution): object {
  if (!(value instanceof Resolution)) fail('Resolution');
  const data: Record<string, unknown> = { integrity: string(value.integrity) };
  if (value.tarball !== undefined) data.tarball = string(value.tarball);
  return data;
}

function writePackage(value: Package): object {
  if (!(value instanceof Package)) fail('Package');
  const data: Record<string, unknown> = {
    version: string(value.version),
    resolution: writeResolution(value.resolution),
  };
  if (value.engines !== undefined) data.engines = record(value.engines, string);
  if (value.dependencies !== undefined) data.dependencies = record(value.dependencies, string);
  if (value.os !== undefined) data.os = list(value.os).map(string);
  if (value.hasBin !== undefined) data.hasBin = boolean(value.hasBin);
  data.dev = boolean(value.dev);
  return data;
}

/** Writes the model by hand. */
export function writeLockFile(value: LockFile): object {
  if (!(value instanceof LockFile)) fail('LockFile');
  return { lockfileVersion: string(value.lockfileVersion), packages: record(value.packages, writePackage) };
}
