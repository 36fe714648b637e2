import type { ModelOptions } from '../declare/model-options.js';
import { messageOf } from '../errors/errors.js';
import { quote } from '../errors/issue.js';
import type { Problems, Report } from '../errors/problems.js';
import { show } from '../errors/show.js';
import type { Field } from './field.js';
import { renamed } from './rename.js';

/** A field with its keys in the data. */
export interface KeyedField extends Field {
  readonly key: string;
  readonly aliases: readonly string[];
  /** False where `optIn` leaves it out. */
  readonly mapped: boolean;
}

/** The options that decide a field's key, and whether it has one. */
export type KeyOptions = Pick<ModelOptions, 'rename' | 'optIn' | 'discriminator'>;

function keyOf({ name, options }: Field, { rename, discriminator }: KeyOptions, report: Report): string {
  if (options.name !== undefined) return options.name;
  if (name === discriminator) return name;
  try {
    const key: unknown = renamed(name, rename);
    if (typeof key === 'string') return key;
    report(`rename failed: it returned ${show(key)}, not a string`);
  } catch (error) {
    report(`rename failed: ${messageOf(error)}`);
  }
  return name;
}

function claim(keys: readonly string[], field: Field, owners: Map<string, Field>, report: Report): void {
  for (const key of keys) {
    const rival = owners.get(key);
    if (rival && rival !== field)
      report(`${rival.property} has the key ${quote(key)} too; give one of them another name`);
    owners.set(key, field);
  }
}

/** Gives each field its key, and reports keys that two fields share. One field may read a key that another writes. */
export function withKeys(
  fields: readonly Field[],
  options: KeyOptions,
  ownerName: string,
  problems: Problems,
): KeyedField[] {
  const readBy = new Map<string, Field>();
  const writtenBy = new Map<string, Field>();
  return fields.map((field) => {
    const report = problems.at(`${ownerName}.${field.property}`);
    const key = keyOf(field, options, report);
    const aliases = field.options.aliases ?? [];
    const mapped = field.marked || !options.optIn;
    if (mapped && field.reads) claim([key, ...aliases], field, readBy, report);
    if (mapped && field.writes) claim([key], field, writtenBy, report);
    return { ...field, key, aliases, mapped };
  });
}
