// A fast parser gives every number as a double. When a type needs more, the format parses the document again, into data
// of the same shape.

import { isObject, type PlainObject } from '@objmap/internal/plain-object';
import { hasParts, SourceScalar } from '../../kernel/data/source-scalar.js';
import type { Key } from '../../kernel/data/walk.js';
import type { ParsedDetails } from './parsed.js';

type WithPlace = (error: unknown) => unknown;

/** Calls `visit` for each scalar of the second parse that differs from what stands in its place in the first. */
function forEachDifference(
  first: PlainObject,
  second: PlainObject,
  visit: (parent: PlainObject, key: Key, scalar: unknown, secondParent: PlainObject) => void,
): void {
  for (const key of Array.isArray(second) ? second.keys() : Object.keys(second)) {
    const value = second[key];
    if (hasParts(value)) {
      // Untyped data that is in the result already may have been changed by the user's code.
      const counterpart = first[key];
      if (isObject(counterpart)) forEachDifference(counterpart as PlainObject, value as PlainObject, visit);
    } else if (value !== first[key]) visit(first, key, value, second);
  }
}

/** The second parses of one document. Few documents need any, so this does nothing until it is asked. */
export class SecondParse {
  private hasExactNumbers = false;
  /** From each container with a number that JavaScript would print in another way, to a copy with the texts. */
  private numberTextsByContainer: Map<object, PlainObject> | undefined = undefined;

  constructor(
    /** A list that holds the document's data. */
    private readonly box: unknown[],
    private readonly details: ParsedDetails,
    private readonly withPlace: WithPlace,
  ) {}

  /** Puts exact integers in place of the rounded ones. */
  loadExactNumbers(): void {
    if (this.hasExactNumbers) return;
    this.compare('exact', (parent, key, scalar) => {
      if (typeof scalar === 'bigint' || scalar instanceof SourceScalar) parent[key] = scalar;
    });
    this.hasExactNumbers = true;
  }

  /** Finds a number's source text. The data stays as it is, so other types still see a double. */
  numberText(parent: object, key: Key): string | undefined {
    this.numberTextsByContainer ??= this.findNumberTexts();
    const text = this.numberTextsByContainer.get(parent)?.[key];
    return typeof text === 'string' ? text : undefined;
  }

  private findNumberTexts(): Map<object, PlainObject> {
    const found = new Map<object, PlainObject>();
    this.compare('numberTexts', (parent, _key, _scalar, texts) => found.set(parent, texts));
    return found;
  }

  private compare(parse: 'exact' | 'numberTexts', visit: Parameters<typeof forEachDifference>[2]): void {
    try {
      const second = this.details[parse]?.();
      if (second !== undefined) forEachDifference(this.box as never, [second] as never, visit);
    } catch (error) {
      throw this.withPlace(error);
    }
  }
}
