// An undeclared class inside a declared one. Hooks are synchronous and a pipe is not, so the data is read in passes:
// one finds what the fallback must read, and the next takes the fallback's results.

import type { Class } from '@objmap/core';
import { getOrCreate } from '@objmap/internal/maps';
import { refusalIn } from './refusal.js';

interface Request {
  readonly model: Class;
  readonly data: unknown;
  outcome?: { readonly value: unknown } | { readonly refusal: Error };
}

/** Fails the field, so that no `construct` or `@afterUnmarshal` runs on an object that lacks a part. */
const NOT_READ_YET = new Error('the fallback has not read this yet');

/** What the fallback has made of the undeclared parts of one argument. */
export class FallbackResults {
  /** Equal data has a request for each time that it occurs, so that no two places share an instance. */
  readonly #requests = new Map<Class, Map<string, Request[]>>();
  readonly #takenInPass = new Map<Request[], number>();
  #waiting: Request[] = [];

  get isWaiting(): boolean {
    return this.#waiting.length > 0;
  }

  startPass(): void {
    this.#takenInPass.clear();
  }

  /** The fallback's result for this data. Throws if it refused the data, or has yet to see it. */
  take(model: Class, data: unknown): unknown {
    const { outcome } = this.#nextRequest(model, data);
    if (!outcome) throw NOT_READ_YET;
    if ('refusal' in outcome) throw outcome.refusal;
    return outcome.value;
  }

  /** Has `read` answer each request that the last passes made. */
  async answer(read: (model: Class, data: unknown) => Promise<unknown>): Promise<void> {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const request of waiting) {
      try {
        request.outcome = { value: await read(request.model, request.data) };
      } catch (error) {
        request.outcome = { refusal: refusalIn(error) };
      }
    }
  }

  #nextRequest(model: Class, data: unknown): Request {
    const byText = getOrCreate(this.#requests, model, () => new Map<string, Request[]>());
    const requests = getOrCreate(byText, JSON.stringify(data), () => []);

    const occurrence = this.#takenInPass.get(requests) ?? 0;
    this.#takenInPass.set(requests, occurrence + 1);
    const known = requests[occurrence];
    if (known) return known;

    const request = { model, data };
    requests.push(request);
    this.#waiting.push(request);
    return request;
  }
}
