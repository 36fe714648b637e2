// Lists and tuples, in both directions.

import type { Reader, Step } from '../../kernel/step/step.js';
import { anyTrue, CodeWriter } from './code-writer.js';
import type { InlineType, Item } from './inline.js';

export const IS_UNUSUAL_LIST = '!Array.isArray(input) || input.constructor !== Array || depth >= run.cycleCheckDepth';

/** Code that is true where `input` can stand for its own copy. A format might call a `toJSON` that the copy would lack. */
export const CAN_SHARE_INPUT = 'mayShare && input.toJSON === undefined';

const RETURN_IF_SHARED = `if (${CAN_SHARE_INPUT}) return input;`;

/**
 * The quickest way to make a short list. Once many results of a literal have lived long, V8 allocates all later ones in
 * its old generation, which is slower. It never decides that for a list of arguments.
 */
export const shortList = (...items: unknown[]): unknown[] => items;

/** Up to this length, `shortList` saves much of the time of `slice`. */
const SHORT_LENGTH = 3;

/** A number beyond 2^53 may yet be replaced in the input by its exact value, which must not show in a result. */
export function stopSharingIfRounded(code: CodeWriter, inline: InlineType, value: string): void {
  if (inline.baseKind === 'number') code.line(`if (Math.abs(${value}) > ${Number.MAX_SAFE_INTEGER}) mayShare = false;`);
}

function generateShortCopies(code: CodeWriter): void {
  const items: string[] = [];
  while (items.length < SHORT_LENGTH) {
    items.push(`input[${items.length}]`);
    code.line(`if (length === ${items.length}) return ${code.constant(shortList)}(${items.join(', ')});`);
  }
}

export function generateList({ inline, step }: Item, reference: Reader): Step {
  const code = new CodeWriter();
  const test = inline.test('item', code);
  const forEachItem = (body: () => void): void =>
    code.block('for (let index = 0; index < length; index++)', () => {
      code.line('const item = input[index];');
      body();
    });

  code.line(`if (${IS_UNUSUAL_LIST}) ${code.handOver(reference)}`);
  code.line('const length = input.length;');
  code.line(`if (length === 0) return ${code.constant(shortList)}();`);
  if (inline.isScalar) {
    // Nothing has happened yet when a test fails, so the closure can start afresh.
    forEachItem(() => {
      code.line(`if (!(${test})) ${code.handOver(reference)}`);
      stopSharingIfRounded(code, inline, 'item');
    });
    code.line(RETURN_IF_SHARED);
    // V8 stores a list of numbers more compactly than a list of arguments.
    if (inline.baseKind === 'string') generateShortCopies(code);
    code.line('return input.slice();');
    // A list of strings is the same in every class, but the checks of constraints are constants.
    return code.compile(inline.inner.kind === inline.baseKind);
  }
  code.line('const items = input.slice();');
  code.line('let faults;');
  forEachItem(() => {
    if (test) code.line(`if (${test}) { items[index] = item; continue; }`);
    code.line(`const result = ${code.convert(step, 'item', 'index')};`);
    code.line('if (result !== FAIL) { items[index] = result; continue; }');
    code.line('faults = addFault(faults, index, run.failure);');
    code.line('if (isFull(faults, run)) break;');
  });
  code.line('return faults === undefined ? items : fail(run, faults);');
  return code.compile();
}

export function generateTuple(items: readonly Item[], reference: Reader): Step {
  const code = new CodeWriter();
  const variables = items.map((_item, index) => `item${index}`);
  code.line(`if (${IS_UNUSUAL_LIST} || input.length !== ${items.length}) ${code.handOver(reference)}`);
  for (const [index, item] of variables.entries()) code.line(`let ${item} = input[${index}];`);

  if (items.every(({ inline }) => inline.isScalar)) {
    for (const [index, { inline }] of items.entries()) {
      code.line(`if (!(${inline.test(`item${index}`, code)})) ${code.handOver(reference)}`);
      stopSharingIfRounded(code, inline, `item${index}`);
    }
    // A literal is a little faster until V8 decides to allocate its results in the old generation, which made the
    // benchmark's canada document twenty times slower. It never decides that for a copy.
    code.line(RETURN_IF_SHARED);
    code.line('return input.slice();');
    return code.compile();
  }
  code.line('let faults;');
  for (const [index, { inline, step }] of items.entries()) {
    const item = `item${index}`;
    code.block(`if (!(${anyTrue([inline.test(item, code)])}))`, () => {
      code.line(`${item} = ${code.convert(step, item, `${index}`)};`);
      code.line(`if (${item} === FAIL) faults = addFault(faults, ${index}, run.failure);`);
    });
  }
  code.line(`return faults === undefined ? [${variables.join(', ')}] : fail(run, faults);`);
  return code.compile();
}
