// A marker is a number of eight digits that stands in one place, and can be found again in any text or value.
import { inspect } from 'node:util';
import type { Node } from './nodes.js';

const MARKER = /7\d{6}3/g;

/** Hands out markers, and remembers where each was put. */
export class Markers {
  private readonly nodes = new Map<number, Node>();

  next(node: Node): number {
    const marker = 70_000_003 + this.nodes.size * 10;
    this.nodes.set(marker, node);
    return marker;
  }

  get all(): number[] {
    return [...this.nodes.keys()];
  }

  nodeOf(marker: number): Node {
    return this.nodes.get(marker) as Node;
  }

  /** The markers in anything, errors and their causes included. */
  in(anything: unknown): number[] {
    return [...new Set(textOf(anything).match(MARKER))].map(Number).filter((marker) => this.nodes.has(marker));
  }
}

const EVERYTHING = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

export const textOf = (anything: unknown): string =>
  typeof anything === 'string' ? anything : inspect(anything, EVERYTHING);
