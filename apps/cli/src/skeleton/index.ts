// Sample data in, the source of a model out. Nothing in this folder uses a Node API, so it runs in a browser too.

import type { Style } from '../print/module.js';
import { observe } from './observe.js';
import { printSkeleton } from './print.js';
import { emptyShape, kindsOf } from './shape.js';

export { faultOfName } from '../print/class-names.js';
export { numerals, Sample } from './numerals.js';
export type { Style };

/** How a model is printed. */
export interface SkeletonOptions {
  /** The export that reads a whole document. Check it with `faultOfName`. Default: `Root`. */
  readonly name?: string;
  /** Default: `decorators`. */
  readonly style?: Style;
}

/** Learns a model from documents one at a time, and keeps none of them. */
export class Skeleton {
  readonly #shape = emptyShape();

  /** True while no document but null has been added. */
  get isEmpty(): boolean {
    return kindsOf(this.#shape) === '';
  }

  /**
   * Adds a document, as `exactData` or `t.unknown` reads it. Read as `Sample`, with the mixins `numerals`, it also tells which numbers
   * would lose their spelling.
   */
  add(document: unknown): void {
    observe(this.#shape, document);
  }

  /** A TypeScript module that reads every document added. Call it once, after the last `add`. */
  print({ name = 'Root', style = 'decorators' }: SkeletonOptions = {}): string {
    return printSkeleton(this.#shape, name, style);
  }
}
