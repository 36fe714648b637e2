// Records, in both directions.

import { emptyRecord, hasOwnKey, setKey } from '../data/plain-object.js';
import type { Reader, Step } from '../step/step.js';
import { anyTrue, CodeWriter } from './code-writer.js';
import type { Item } from './inline.js';

/** True where `input` is anything but an object that a literal could have made, or is nested deeply. */
export const IS_UNUSUAL_RECORD = '!isOrdinaryRecord(input) || depth >= run.cycleCheckDepth';

/** Writes a loop over the own keys of an object, each in the variable `key`. */
export function forEachEntry(code: CodeWriter, record: string, body: () => void): void {
  code.block(`for (const key in ${record})`, () => {
    code.line(`if (!${code.constant(hasOwnKey)}.call(${record}, key)) continue;`);
    body();
  });
}

export function generateRecord({ inline, step }: Item, reference: Reader): Step {
  const code = new CodeWriter();
  code.line(`if (${IS_UNUSUAL_RECORD}) ${code.handOver(reference)}`);
  code.line('let record, faults;');
  forEachEntry(code, 'input', () => {
    code.line(`record ??= ${code.constant(emptyRecord)}(key);`);
    code.line('let value = input[key];');
    code.block(`if (!(${anyTrue([inline.test('value')])}))`, () => {
      if (inline.declared.optional) code.line('if (value === undefined) continue;');
      code.line(`value = ${code.constant(step)}(value, run, depth + 1, input, key);`);
      code.line('if (value === undefined) continue;');
      code.block('if (value === FAIL)', () => {
        code.line('faults = addFault(faults, key, run.failure);');
        code.line('if (isFull(faults, run)) break;');
      });
    });
    code.line(`${code.constant(setKey)}(record, key, value);`);
  });
  code.line('return faults === undefined ? (record ?? {}) : fail(run, faults);');
  return code.compile();
}
