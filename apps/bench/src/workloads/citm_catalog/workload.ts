import { readDocument, type Workload } from '../workload.js';
import { Catalog } from './model.js';
import { readCatalog } from './read.js';
import { writeCatalog } from './write.js';

/** The public document citm_catalog.json, in one call. */
export const workload: Workload<Catalog> = {
  root: Catalog,
  inputs: () => [readDocument('citm_catalog')],
  byHand: { read: readCatalog, write: writeCatalog },
};
