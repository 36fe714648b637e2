import { readDocument, type Workload } from '../workload.js';
import { Search } from './model.js';
import { readSearch } from './read.js';
import { writeSearch } from './write.js';

/** The public document twitter.json, in one call. */
export const workload: Workload<Search> = {
  root: Search,
  inputs: () => [readDocument('twitter')],
  byHand: { read: readSearch, write: writeSearch },
};
