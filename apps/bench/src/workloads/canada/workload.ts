import { readDocument, type Workload } from '../workload.js';
import { FeatureCollection } from './model.js';
import { readFeatureCollection } from './read.js';
import { writeFeatureCollection } from './write.js';

/** The public document canada.json, in one call. */
export const workload: Workload<FeatureCollection> = {
  root: FeatureCollection,
  inputs: () => [readDocument('canada')],
  byHand: { read: readFeatureCollection, write: writeFeatureCollection },
};
