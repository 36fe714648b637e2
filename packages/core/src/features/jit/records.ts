// Records, in both directions.

import { finishRecord, hasOwnKey, setKey, startRecord } from '@objmap/internal/plain-object';
import type { Reader, Step } from '../../kernel/step/step.js';
import { anyTrue, CodeWriter } from './code-writer.js';
import type { Item } from './inline.js';
import { CAN_SHARE_INPUT, stopSharingIfRounded } from './lists.js';

/** True where `input` is anything but an object that a literal could have made, or is nested deeply. */
export const IS_UNUSUAL_RECORD = '!isOrdinaryRecord(input) || depth >= run.cycleCheckDepth';

/** Writes what must come before `forEachEntry`. Unless the items are scalars, it leaves the keys in the variable `names`. */
export function listKeys(code: CodeWriter, { inline }: Item): void {
  if (!inline.isScalar) code.line('const names = Object.keys(input);');
}

/**
 * Writes a loop over the own keys of `input`, each in the variable `name`. In a small object, `for...in` finds each value
 * by its place. In a large one, or one keyed by ids, it looks each key up three times. Records of scalars are mostly
 * small, and records of objects mostly large.
 */
export function forEachEntry(code: CodeWriter, { inline }: Item, body: () => void): void {
  if (!inline.isScalar) {
    code.block('for (const name of names)', body);
    return;
  }
  code.block('for (const name in input)', () => {
    code.line(`if (!${code.constant(hasOwnKey)}.call(input, name)) continue;`);
    body();
  });
}

export function generateRecord(item: Item, reference: Reader): Step {
  const { inline, step } = item;
  const code = new CodeWriter();
  code.line(`if (${IS_UNUSUAL_RECORD}) ${code.handOver(reference)}`);
  if (inline.isScalar) {
    code.block(`if (${CAN_SHARE_INPUT})`, () => {
      code.block('for (const name in input)', () => {
        code.line('const value = input[name];');
        code.line(`if (!(${inline.test('value', code)})) { mayShare = false; break; }`);
        stopSharingIfRounded(code, inline, 'value');
      });
      code.line('if (mayShare) return input;');
    });
  }
  listKeys(code, item);
  // The keys of a record of scalars are not counted beforehand.
  const size = inline.isScalar ? '0' : 'names.length';
  code.line(`const record = ${code.constant(startRecord)}(${size});`);
  code.line('let faults;');
  forEachEntry(code, item, () => {
    code.line('let value = input[name];');
    code.block(`if (!(${anyTrue([inline.test('value', code)])}))`, () => {
      if (inline.declared.optional) code.line('if (value === undefined) continue;');
      code.line(`value = ${code.convert(step, 'value', 'name')};`);
      code.line('if (value === undefined) continue;');
      code.block('if (value === FAIL)', () => {
        code.line('faults = addFault(faults, name, run.failure);');
        code.line('if (isFull(faults, run)) break;');
      });
    });
    code.line(`${code.constant(setKey)}(record, name, value);`);
  });
  code.line(`return faults === undefined ? ${code.constant(finishRecord)}(record, ${size}) : fail(run, faults);`);
  return code.compile();
}
