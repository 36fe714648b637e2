import { moduleNames } from '../module-names.js';

/** The size of a mebibyte. */
export const MIB: number = 2 ** 20;

/** A kind of document that takes much memory for its size, and what is done with it. */
export interface CostlyInput {
  /** Makes a document of at most `size` bytes, and hands it to a codec from codecs.ts. */
  run(size: number): unknown;
  /** The size to start from: a little under the largest that is not refused. Default: the format's limit. */
  readonly from?: number;
  /** The size to stop growing at, where larger documents are accepted and cost less. Default: the format's limit. */
  readonly to?: number;
}

/** What each module in `inputs/` exports. */
interface CostlyInputs {
  /** The format's default of `limits.bytes`. */
  readonly limit: number;
  readonly inputs: Readonly<Record<string, CostlyInput>>;
}

/** What became of one document. */
export interface Outcome {
  /** `'done'`, or the name of the error. */
  readonly result: string;
  readonly seconds: number;
  /** The most memory that the process held, in bytes. */
  readonly peakMemory: number;
}

/** What became of the largest document that a server accepts. */
export interface Scaling extends Outcome {
  readonly size: number;
  /** How many times as long it takes as one of a tenth of its size. */
  readonly times: number;
  /** The seconds in which a document as large as `limits.bytes` is refused, if it is. */
  readonly refusal: number | undefined;
}

/** Ten times the input may take this many times as long. */
export const MOST_TIMES = 15;

/** The formats that have a module in `inputs/`. */
export const formatNames: readonly string[] = moduleNames(new URL('inputs', import.meta.url));

/** Imports the inputs of one format. */
export function loadInputs(format: string): Promise<CostlyInputs> {
  return import(`./inputs/${format}.js`);
}
