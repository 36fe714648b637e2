// What the page and its two workers send each other.

/** A format that a document can be typed in. */
export type TextFormat = 'json' | 'yaml' | 'xml' | 'toml';

/** A format that the result can be shown in. */
export type Format = TextFormat | 'msgpack';

/** An error or a warning. Lines and columns count from 1. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  /** The pane that the problem is about. */
  readonly pane: 'model' | 'document' | 'result';
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** The compiler's answer: a CommonJS module, unless there are problems. */
export interface Compiled {
  readonly code: string;
  readonly problems: readonly Problem[];
}

/** Asks the runner to read a document with a compiled model, and to write it again. */
export interface ConvertJob {
  readonly kind: 'convert';
  readonly code: string;
  readonly document: string;
  readonly format: TextFormat;
  readonly outputFormat: Format;
}

/** Asks the runner for a model that fits a document. */
export interface SkeletonJob {
  readonly kind: 'skeleton';
  readonly document: string;
  readonly format: TextFormat;
}

/** Either job of the runner. */
export type Job = ConvertJob | SkeletonJob;

/** The runner's answer. `text` is absent if there was an error. */
export interface Outcome {
  readonly text?: string;
  readonly problems: readonly Problem[];
}
