/** Bounds on what one call reads or writes. Each is a positive integer or `Infinity`. */
export interface Limits {
  /** How deep lists and objects may nest. Default: 256. */
  depth?: number;
  /** The size of one document. The default depends on the format. */
  bytes?: number;
  /** The digits of one integer. Default: 4,096. */
  digits?: number;
  /** How many nodes a document's aliases and merges may expand to. Default: 1,000,000. */
  aliasNodes?: number;
  /** How many issues an error lists. Default: 100. */
  issues?: number;
}

export const defaultLimits: Required<Limits> = {
  depth: 256,
  bytes: 32 * 2 ** 20,
  digits: 4096,
  aliasNodes: 1e6,
  issues: 100,
};
