// What the page and its two workers send each other.

/** A format that a document can be typed in. */
export type TextFormat = 'json' | 'yaml' | 'xml' | 'toml';

/** A format that the result can be shown in. */
export type Format = TextFormat | 'msgpack';

/** An error or a warning, or a note that shows another place of one. Lines and columns count from 1. */
export interface Problem {
  readonly severity: 'error' | 'warning' | 'note';
  /** The pane that the problem is about, or else the page itself. */
  readonly pane: 'model' | 'document' | 'result' | 'page';
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** A model as a CommonJS module. */
export interface CompiledModel {
  readonly code: string;
  readonly sourceMap: string;
}

/** The compiler's answer. There is no model if there are problems. */
export interface Compiled {
  readonly model?: CompiledModel;
  readonly problems: readonly Problem[];
}

/** Asks the runner to read a document with a compiled model, and to write it again. */
export interface ConvertJob {
  readonly kind: 'convert';
  readonly model: CompiledModel;
  readonly document: string;
  readonly format: TextFormat;
  readonly outputFormat: Format;
}

/** Asks the runner for a model that fits a document, or that a schema describes. */
export interface GenerateJob {
  readonly kind: 'generate';
  readonly document: string;
  readonly format: TextFormat;
}

/** Either job of the runner. */
export type Job = ConvertJob | GenerateJob;

/** The runner's answer. `text` is absent if there was an error. */
export interface Outcome {
  readonly text?: string;
  readonly problems: readonly Problem[];
  /** True when there are more errors than are listed. */
  readonly truncated?: boolean;
  /** What a model was generated from. */
  readonly source?: { readonly format: TextFormat; readonly isSchema: boolean };
}
