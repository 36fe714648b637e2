import type { Carrier } from '../data/native.js';
import { LimitError, messageOf } from '../errors/errors.js';
import { fail } from '../step/fault.js';
import type { Run } from '../step/run.js';

/** Hands a value that the format carries natively to the format's carrier, and returns what stands for it in the data. */
export function toNative<T>(carrier: Carrier<T, never> | undefined, value: T, run: Run): unknown {
  if (run.around.natives) {
    run.around.natives.add(value);
    return value;
  }
  if (typeof carrier !== 'function') return value;
  try {
    return carrier(value, run.settings.formatOptions as never);
  } catch (error) {
    if (error instanceof LimitError) throw error;
    return fail(run, { code: 'unsupported', value, message: messageOf(error) });
  }
}
