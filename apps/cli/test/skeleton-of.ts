import { Skeleton, type SkeletonOptions } from '../src/skeleton/index.js';

/** A TypeScript module that reads all these documents. */
export function skeletonOf(documents: Iterable<unknown>, options?: SkeletonOptions): string {
  const skeleton = new Skeleton();
  for (const document of documents) skeleton.add(document);
  return skeleton.print(options);
}
