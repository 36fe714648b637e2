import { FAIL, fail, isFull, note, thrown } from '../run/fault.js';
import type { Step } from '../run/run.js';

/** Text as a string literal. The only way by which a name gets into generated code. */
export const quoted = (text: string): string => JSON.stringify(text);

let count = 0;

/** The body of one step, `(input, run, depth) => result`, with the values that it needs. */
export class Source {
  private readonly lines: string[] = [];
  private readonly names = new Map<unknown, string>(
    Object.entries({ FAIL, fail, isFull, note, thrown }).map(([name, value]) => [value, name]),
  );

  /** The name under which the code reaches a value. */
  constant(value: unknown): string {
    const name = this.names.get(value) ?? `c${this.names.size}`;
    this.names.set(value, name);
    return name;
  }

  /** Code that hands the input to another step. */
  call(step: Step): string {
    return `${this.constant(step)}(input, run, depth)`;
  }

  add(...lines: (string | false | undefined)[]): void {
    for (const line of lines) if (line) this.lines.push(line);
  }

  compile(): Step {
    // Engines fold a `const` into the code, and a parameter not. They also share what they have learnt about a function
    // between those with the same source, which the number in the name prevents.
    const code = `'use strict';
const [${[...this.names.values()].join(', ')}] = constants;
return function (input, run, depth) {
${this.lines.join('\n')}
};
//# sourceURL=objmap-generated-${++count}`;
    return new Function('constants', code)([...this.names.keys()]);
  }
}
