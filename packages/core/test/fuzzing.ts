// What the formats' fuzz tests share.
import { ObjmapError } from '@objmap/core';
import { expect } from 'vitest';

/** At a position, which wraps around the end, some units are dropped and others take their place. */
type Mutation<Added> = readonly [position: number, dropped: number, added: Added];

export function mutatedBytes(sample: Uint8Array, mutations: readonly Mutation<number[]>[]): Uint8Array {
  const bytes = [...sample];
  for (const [position, dropped, added] of mutations) bytes.splice(position % bytes.length, dropped, ...added);
  return Uint8Array.from(bytes);
}

export function mutatedText(sample: string, mutations: readonly Mutation<string>[]): string {
  let text = sample;
  for (const [position, dropped, added] of mutations) {
    const at = position % text.length;
    text = text.slice(0, at) + added + text.slice(at + dropped);
  }
  return text;
}

/** What a call returns, or undefined if it throws one of `refusals`. Any other error fails the test. */
export function attempt(
  call: () => unknown,
  refusals: readonly (new (...args: never[]) => Error)[] = [ObjmapError],
): { value: unknown } | undefined {
  try {
    return { value: call() };
  } catch (error) {
    // A cause would be a fault of the codec or its library that the core has wrapped.
    if (refusals.some((refusal) => error instanceof refusal && !error.cause)) return undefined;
    throw error;
  }
}

/** A reader that refused everything, or accepted everything, would meet a fuzz test's property too. */
export function expectSomeAccepted(successesByReader: Record<string, number>, numRuns: number): void {
  for (const [reader, count] of Object.entries(successesByReader)) {
    expect(count, reader).toBeGreaterThan(numRuns / 50);
    expect(count, reader).toBeLessThan(numRuns / 2);
  }
}
