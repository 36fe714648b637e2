import fc from 'fast-check';
import { draw } from './built.js';
import { aliasOf } from './fields.js';
import { REFUSED } from './scalars.js';
import { everythingIn, isPlain, partsOf, put } from './snapshot.js';

const JSON_STRANGERS: (() => unknown)[] = [
  ...[null, true, 0, 2, 1.5, 2 ** 53, '', 'text', '42', 'false', '2030-02-30', ...REFUSED].map((value) => () => value),
  ...[() => [], () => [null], () => ['text', 1], () => ({}), () => ({ stray: 1 })],
];
const OTHER_STRANGERS: (() => unknown)[] = [
  ...[undefined, -0, Number.NaN, 5n, 2n ** 70n].map((value) => () => value),
  ...[
    () => new Date(1),
    () => new Date(Number.NaN),
    () => new Uint8Array(1),
    () => new Map([[1, 1]]),
    () => new Set([1]),
  ],
];

const changes = fc.array(
  fc.record({
    action: fc.constantFrom('replace', 'replace', 'replace', 'remove', 'add', 'alias', 'twin', 'quote'),
    place: fc.nat(),
    choice: fc.nat(),
  }),
  { minLength: 1, maxLength: 3 },
);

function changeKeys(action: string, container: unknown, choice: number, stranger: unknown): void {
  if (Array.isArray(container)) {
    if (action === 'remove') container.pop();
    else container.push(stranger);
  }
  if (!isPlain(container)) return;
  const keys = Object.keys(container);
  const key = keys[choice % keys.length];
  if (action === 'add' || key === undefined) {
    put(container, choice % 4 ? 'stray' : '__proto__', stranger);
    return;
  }
  if (action !== 'remove') put(container, aliasOf(key), container[key]);
  if (action !== 'twin') delete container[key];
}

/** Changes data or a value in a few places, in place, and returns it. With `jsonOnly`, JSON data stays JSON data. */
export function mutate(root: unknown, seed: number, jsonOnly = false): unknown {
  const strangers = jsonOnly ? JSON_STRANGERS : [...JSON_STRANGERS, ...OTHER_STRANGERS];
  const holder = { root };
  for (const { action, place, choice } of draw(changes, seed)) {
    const stranger = strangers[choice % strangers.length]?.();
    const containers = everythingIn(holder.root).filter((part) => isPlain(part) || Array.isArray(part));
    if (action === 'quote') {
      // As a form or a query would send them. Under `coerce` they are still numbers, tags included.
      for (const part of everythingIn(holder).flatMap(partsOf)) {
        if (typeof part.value === 'number') part.replace(String(part.value));
      }
    } else if (action !== 'replace' && containers.length) {
      changeKeys(action, containers[place % containers.length], choice, stranger);
    } else {
      const parts = everythingIn(holder).flatMap(partsOf);
      parts[place % parts.length]?.replace(stranger);
    }
  }
  return holder.root;
}
