import { getOrCreate } from '@objmap/internal/maps';
import { isOrdinaryRecord } from '@objmap/internal/plain-object';
import { addFault, FAIL, fail, isFull } from '../../kernel/step/fault.js';
import type { Reader, Step } from '../../kernel/step/step.js';
import { failWithThrown } from '../../kernel/step/user-code.js';

/** Text as a string literal. The only way by which a name gets into generated code. */
export const quoted = (text: string): string => JSON.stringify(text);

/** Code that is true where any of the conditions is. */
export function anyTrue(conditions: readonly (string | false | undefined)[]): string {
  return conditions.filter(Boolean).join(' || ') || 'false';
}

/** A branch of an `if`, with the code of its condition. The last may have none, and is then the `else`. */
export type Branch = readonly [condition: string | undefined, body: () => void];

/** What all generated code may use, under these names. */
const helpers = { FAIL, fail, addFault, isFull, failWithThrown, isOrdinaryRecord };

const STEP_PARAMETERS = ['input', 'run', 'depth', 'parent', 'key', 'mayShare'];

type Factory = (constants: readonly unknown[]) => unknown;

let functionCount = 0;
const sharedFactories = new Map<string, Factory>();

function factoryOf(source: string): Factory {
  // Engines share what they have learnt about a function between those with the same source, which the number prevents.
  return new Function('constants', `${source}\n//# sourceURL=objmap-generated-${++functionCount}`) as Factory;
}

/** Writes the body of one step. */
export class CodeWriter {
  private readonly lines: string[] = [];
  private readonly names = new Map<unknown, string>(Object.entries(helpers).map(([name, value]) => [value, name]));
  private indentation = '  ';

  constructor(private readonly parameters: readonly string[] = STEP_PARAMETERS) {}

  /** The name under which the code reaches a value. */
  constant(value: unknown): string {
    return getOrCreate(this.names, value, () => `c${this.names.size}`);
  }

  /** A statement that hands the whole input to another step. */
  handOver(step: Reader): string {
    return `return ${this.constant(step)}(input, run, depth, parent, key, mayShare);`;
  }

  /** Code that converts a member of the input. */
  convert(step: Reader, value: string, key: string, mayShare = 'mayShare'): string {
    return `${this.constant(step)}(${value}, run, depth + 1, input, ${key}, ${mayShare})`;
  }

  line(code: string): void {
    this.lines.push(this.indentation + code);
  }

  /** Writes `head { ... }`. */
  block(head: string, body: () => void): void {
    const outer = this.indentation;
    this.line(`${head} {`);
    this.indentation += '  ';
    body();
    this.indentation = outer;
    this.line('}');
  }

  /** Writes a chain of `if` and `else`. */
  branches(branches: readonly Branch[]): void {
    for (const [index, [condition, body]] of branches.entries()) {
      const words = [index > 0 && 'else', condition !== undefined && `if (${condition})`];
      const head = words.filter(Boolean).join(' ');
      if (head) this.block(head, body);
      else body();
    }
  }

  /** With `isShared`, all steps with the same source are compiled once. It suits code whose speed no constant decides. */
  compile<Compiled = Step>(isShared = false): Compiled {
    const body = this.lines.join('\n');
    const used = [...this.names].filter(([, name]) => body.includes(name));
    // Engines fold a `const` into the code, and a parameter not. The parentheses save V8 parsing the function twice.
    const source = `'use strict';
${used.map(([, name], index) => `const ${name} = constants[${index}];`).join(' ')}
return (function (${this.parameters.join(', ')}) {
${body}
});`;
    const factory = isShared ? getOrCreate(sharedFactories, source, () => factoryOf(source)) : factoryOf(source);
    return factory(used.map(([value]) => value)) as Compiled;
  }
}
