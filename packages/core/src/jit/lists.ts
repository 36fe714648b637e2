import type { Step } from '../run/run.js';
import type { Inline } from './inline.js';
import { Source } from './source.js';

/** An item's type, and the step for it. */
export interface Item {
  readonly inline: Inline;
  readonly step: Step;
}

/** Code that notes where a number came from, as `stepAt` does. */
export function noteNumber(value: string, holder: string, key: string): string {
  return `if (typeof ${value} === "number") { run.holder = ${holder}; run.key = ${key}; }`;
}

function guard(source: Source, reference: Step, also = ''): string {
  const slow = `return ${source.call(reference)};`;
  source.add(`if (!Array.isArray(input) || input.constructor !== Array || depth >= run.watch${also}) ${slow}`);
  return slow;
}

export function listStep({ inline, step }: Item, reference: Step): Step {
  const source = new Source();
  const slow = guard(source, reference);
  const test = inline.test('item');
  source.add('const length = input.length;', 'if (length === 0) return [];');
  if (inline.isScalar) {
    // Nothing has happened yet when a test fails, so the closure can start afresh.
    source.add(
      `for (let i = 0; i < length; i++) { const item = input[i]; if (!(${test})) ${slow} }`,
      'return input.slice();',
    );
    return source.compile();
  }
  source.add(
    'const items = input.slice();',
    'let faults;',
    'for (let i = 0; i < length; i++) {',
    'const item = input[i];',
    test && `if (${test}) { items[i] = item; continue; }`,
    noteNumber('item', 'input', 'i'),
    `const result = ${source.constant(step)}(item, run, depth + 1);`,
    'if (result !== FAIL) items[i] = result;',
    'else if (isFull((faults = note(faults, run, i)), run)) break;',
    '}',
    'return faults === undefined ? items : fail(run, faults);',
  );
  return source.compile();
}

export function tupleStep(items: readonly Item[], reference: Step): Step {
  const source = new Source();
  const slow = guard(source, reference, ` || input.length !== ${items.length}`);
  if (items.every(({ inline }) => inline.isScalar)) {
    // A literal is a little faster until V8 decides to allocate its results in the old generation, which made the
    // benchmark's canada document twenty times slower. It never decides that for a copy.
    const tests = items.map(({ inline }, at) => `(item = input[${at}], ${inline.test('item')})`);
    source.add('let item;', `if (${tests.join(' && ') || true}) return input.slice();`, slow);
    return source.compile();
  }
  source.add('let faults;');
  for (const [at, { inline, step }] of items.entries()) {
    const item = `item${at}`;
    source.add(
      `let ${item} = input[${at}];`,
      `if (!(${inline.test(item) ?? false})) {`,
      noteNumber(item, 'input', `${at}`),
      `${item} = ${source.constant(step)}(${item}, run, depth + 1);`,
      `if (${item} === FAIL) faults = note(faults, run, ${at});`,
      '}',
    );
  }
  source.add(`return faults === undefined ? [${items.map((_, at) => `item${at}`).join(', ')}] : fail(run, faults);`);
  return source.compile();
}
