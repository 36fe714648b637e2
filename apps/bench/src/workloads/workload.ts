import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A class that is made with no arguments. */
export type Model = new () => object;

/** Reads plain data into objects, and writes them back. */
export interface Mapping {
  read(data: unknown): unknown;
  /** Undefined for a library that only reads. */
  write?(value: unknown): unknown;
}

/** Hand-written mapping of one model. */
interface ByHand<T> {
  read(data: unknown): T;
  write(value: T): unknown;
  /** Writes for a format that has dates of its own. Only a model with dates needs it. */
  writeNative?(value: T): unknown;
}

/** A model, its hand-written mapping, and data for it. */
export interface Workload<T extends object = object> {
  readonly root: new () => T;
  /** The tagged classes, which no field names. */
  readonly subclasses?: readonly Model[];
  /** New plain data: one item for each call. A seeded workload can be asked for another `count` of objects. */
  inputs(count?: number): unknown[];
  readonly byHand: ByHand<T>;
}

/** The workloads whose data is generated. */
export const seededWorkloads: readonly string[] = ['small', 'orders', 'tagged', 'lockfile', 'events'];

/** The workloads whose data is a public document, found through `OBJMAP_DATA`. */
export const documentWorkloads: readonly string[] = ['twitter', 'citm_catalog', 'canada'];

/** Every workload's name. */
export const workloadNames: readonly string[] = [...seededWorkloads, ...documentWorkloads];

/** Where a public document is, or undefined without `OBJMAP_DATA`. */
export function documentPath(name: string): string | undefined {
  const folder = process.env.OBJMAP_DATA;
  return folder ? join(folder, 'benchmark', `${name}.json`) : undefined;
}

/** Parses a public document. */
export function readDocument(name: string): unknown {
  const path = documentPath(name);
  if (!path) throw new Error(`${name} needs OBJMAP_DATA`);
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** Imports one workload, so that a process holds no other model. */
export async function loadWorkload(name: string): Promise<Workload> {
  return (await import(`./${name}/workload.js`)).workload;
}
