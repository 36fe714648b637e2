// Sends the same data to a class before and after the command.
import { inspect } from 'node:util';
import { required } from './project.js';
import { VALUES } from './values.js';

const { instanceToPlain, plainToInstance } = required('class-transformer');
const { validateSync } = required('class-validator');
const { marshal, safeUnmarshal } = required('@objmap/core');

/** The instance, or undefined if the data is refused. With `transformOptions`, it reads as Nest's pipe does. */
export function readBefore(Class, data: object, transformOptions?: object) {
  try {
    const instance = plainToInstance(Class, structuredClone(data), transformOptions);
    return validateSync(instance, { whitelist: true, forbidUnknownValues: !transformOptions }).length === 0
      ? instance
      : undefined;
  } catch {
    return undefined;
  }
}

export function readAfter(Class, data: object) {
  const result = safeUnmarshal(Class, data);
  return result.ok ? result.value : undefined;
}

export const writeBefore = (value, groups: string[] = []) =>
  JSON.parse(JSON.stringify(instanceToPlain(value, { groups })));
export const writeAfter = (value, groups: string[] = []) => marshal(value, { groups, lenientWrite: true });

export function withValue(data: object, key: string, value: unknown): object {
  const { [key]: _, ...others } = data as Record<string, unknown>;
  return value === undefined ? others : { ...others, [key]: value };
}

/** A `@Transform` that parses text fails on writing. That hides nothing on purpose. */
function keysShownBy(instance: object): string[] {
  try {
    return Object.keys(writeBefore(instance));
  } catch (error) {
    if (error instanceof SyntaxError) return Object.keys(instance);
    throw error;
  }
}

/** Whether the moved class writes a property, set by the program, that the old one left out. */
function showsMore(Before, After, key: string, value: unknown): boolean {
  const shows = (Class, write) => {
    try {
      return write(Object.assign(new Class(), { [key]: value }))[key] !== undefined;
    } catch {
      return undefined;
    }
  };
  return shows(Before, writeBefore) === false && shows(After, writeAfter) === true;
}

export interface Tally {
  accepted: number;
  refused: number;
  /** Each case in which the moved class is the more generous. */
  faults: string[];
}

/** Tries every value under each key, beside the other keys of `valid`. */
export function compare(
  Before,
  After,
  valid: object,
  keys: readonly string[],
  tally: Tally,
  transformOptions?: object,
): void {
  for (const key of keys) {
    for (const value of VALUES) {
      const data = withValue(valid, key, value);
      const [before, after] = [readBefore(Before, data, transformOptions), readAfter(After, data)];
      const fault = (text: string) => tally.faults.push(`${After.name} ${text}: ${key} = ${inspect(value)}`);
      if (value != null && showsMore(Before, After, key, value)) fault('shows what the program set');
      tally[after ? 'accepted' : 'refused']++;
      if (!after) continue;
      if (!before) {
        fault('accepts what was refused');
        continue;
      }
      const blank = new After();
      if (!(key in before) && after[key] != null && after[key] !== blank[key]) fault('reads what was not read');
      const shown = keysShownBy(before);
      const isNew = ([name, each]) => !shown.includes(name) && each !== null && each === value && each !== blank[name];
      if (Object.entries(writeAfter(after)).some(isNew)) fault('shows what was hidden');
    }
  }
}
