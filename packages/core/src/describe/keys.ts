import type { ModelOptions } from '../declare/model.js';
import { messageOf } from '../errors/errors.js';
import { quote } from '../errors/issue.js';
import { show } from '../errors/show.js';
import type { Field } from './field.js';
import type { Problems } from './problems.js';
import { renamed } from './rename.js';

export interface KeyedField extends Field {
  readonly key: string;
  /** False where `optIn` leaves it out. */
  readonly mapped: boolean;
}

/** Gives each field its key, and reports keys that two fields share. */
export function withKeys(
  fields: readonly Field[],
  { rename, optIn, discriminator }: Pick<ModelOptions, 'rename' | 'optIn' | 'discriminator'>,
  owner: string,
  problems: Problems,
): KeyedField[] {
  const taken = { reads: new Map<string, Field>(), writes: new Map<string, Field>() };
  return fields.map((field) => {
    const report = problems.at(`${owner}.${field.property}`);
    const mapped = field.marked || !optIn;
    let key = field.options.name ?? field.name;
    try {
      const made: unknown = field.options.name ?? (key === discriminator ? key : renamed(key, rename));
      if (typeof made !== 'string') throw new Error(`it returned ${show(made)}, not a string`);
      key = made;
    } catch (error) {
      report(`rename failed: ${messageOf(error)}`);
    }
    for (const use of ['reads', 'writes'] as const) {
      for (const spelling of mapped && field[use] ? [key, ...((use === 'reads' && field.options.aliases) || [])] : []) {
        const other = taken[use].get(spelling) ?? field;
        if (other !== field)
          report(`${other.property} has the key ${quote(spelling)} too; give one of them another name`);
        taken[use].set(spelling, other);
      }
    }
    return { ...field, key, mapped };
  });
}
