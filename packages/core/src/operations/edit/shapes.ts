// A type-directed format, such as XML, gives nodes and not data. What its text has is then known only from the shapes
// that the declared types gave those nodes as they were read.

import { isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { isImplied } from '../../kernel/data/implied.js';
import type { Observer } from '../../kernel/step/run.js';

/** Follows the reading and the writing of one edit. */
export class Shapes {
  /** The data of each node, by its last reading that succeeded. */
  private readonly byNode = new WeakMap<object, unknown>();

  /** `outlines` notes the outline of each object that is written. */
  constructor(private readonly outlines: Observer) {}

  reading(observer: Observer | undefined): Observer {
    return {
      shaped: (node, data) => this.byNode.set(node, data),
      converted: (data, value, plan) => observer?.converted(this.shapeOf(data), value, plan),
    };
  }

  writing(observer: Observer): Observer {
    return {
      converted: (value, data, plan) => {
        this.outlines.converted(value, data, plan);
        observer.converted(value, data, plan);
      },
    };
  }

  /** Gives a copy of some written data the outline of its original. */
  noteCopy(data: unknown, copy: unknown): void {
    this.outlines.converted(data, copy);
  }

  /** A node as plain data, without the keys that the text only implies. A part that nothing has read stays a node. */
  dataOf(node: unknown): unknown {
    const data = this.shapeOf(node);
    if (!Array.isArray(data) && !isPlain(data)) return data;
    const members = data as PlainObject;
    for (const key of Object.keys(members)) {
      if (isImplied(members[key])) delete members[key];
      else members[key] = this.dataOf(members[key]);
    }
    return data;
  }

  private shapeOf(data: unknown): unknown {
    return this.byNode.has(data as object) ? this.byNode.get(data as object) : data;
  }
}
