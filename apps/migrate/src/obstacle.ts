import type { Node } from 'ts-morph';

/** A sentence of the report, with the code that it is about. */
export interface Remark {
  readonly node: Node;
  readonly text: string;
}

/** Thrown while a class is being translated, when some part of it cannot be. The class then stays as it is. */
export class Obstacle extends Error implements Remark {
  constructor(
    readonly node: Node,
    readonly text: string,
  ) {
    super(text);
  }
}
