// The direct path goes between a format's reader or writer and the program's values, with no plain data between.
//
// Each direct step is the twin of an ordinary step, to which it hands whatever is out of the ordinary, as plain data.
// The generator offers a twin for each step that it understands. A step that anything else has made or wrapped, such
// as a hook or a union, has none, and so is never skipped.

import type { DirectAccess, DirectReader, DirectWriter } from '../../../kernel/data/direct.js';
import { buildOnce, builtStepOf } from '../../../kernel/plan/build-once.js';
import type { Run } from '../../../kernel/step/run.js';
import type { Reader, Writer } from '../../../kernel/step/step.js';

/** Reads the reader's next value, and moves past it. Returns the value, or `FAIL`. */
export type DirectRead = (reader: DirectReader, run: Run, depth: number) => unknown;

/** Writes one value. Returns `FAIL` if it cannot, and the document is then of no use. */
export type DirectWrite = (value: unknown, writer: DirectWriter, run: Run, depth: number) => unknown;

/** The twins of one direction. Few programs need any, so each is made at its first use. */
class Twins<Original extends Reader, Twin extends DirectRead | DirectWrite> {
  private readonly offers = new WeakMap<Original, (step: Original, access: DirectAccess) => Twin>();
  private readonly made = new WeakMap<Original, Twin>();

  /** Says how to make the twin of a step, and returns the step. */
  offer(step: Original, make: (step: Original, access: DirectAccess) => Twin): Original {
    this.offers.set(step, make);
    return step;
  }

  /** The twin of a step, if it has one. A step belongs to one format, so `access` is the same each time. */
  of(given: Original, access: DirectAccess): Twin | undefined {
    const known = this.made.get(given);
    if (known) return known;
    const step = builtStepOf(given);
    const make = this.offers.get(step);
    return make && buildOnce(this.made, step, () => make(step, access));
  }
}

export const directReaders = new Twins<Reader, DirectRead>();
export const directWriters = new Twins<Writer, DirectWrite>();
