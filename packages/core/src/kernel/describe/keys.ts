import { extended } from '@objmap/internal/plain-object';
import { quote } from '@objmap/internal/wording';
import type { ModelOptions } from '../declare/model-options.js';
import { messageOf } from '../errors/errors.js';
import type { Problems, Report } from '../errors/problems.js';
import { show } from '../errors/show.js';
import type { Field } from './field.js';
import { renamed } from './rename.js';

/** A field with its keys in the data. */
export interface KeyedField extends Field {
  /** False for a flattened field, whose `key` is not in the data. */
  readonly hasKey: boolean;
  readonly key: string;
  readonly aliases: readonly string[];
  /** False where `optIn` or its `groups` leave it out. */
  readonly mapped: boolean;
}

/** The options that decide a field's key, and whether it has one. */
export type KeyOptions = Pick<ModelOptions, 'rename' | 'optIn' | 'discriminator'>;

/** Whose keys are wanted, and for which format. */
export interface KeyRequest {
  readonly ownerName: string;
  readonly format: string;
  /** The options without `byFormat`, and with it. */
  readonly general: KeyOptions;
  readonly specific: KeyOptions;
  isInGroups(groups: readonly string[]): boolean;
  /** Without it, `rename` applies to every property. */
  readonly isRenamable?: ((property: string) => boolean) | undefined;
}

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

/** Notes who has each key, and reports one that another field has. */
export function claimKeys(keys: Iterable<string>, field: Field, owners: Map<string, Field>, report: Report): void {
  for (const key of keys) {
    const rival = owners.get(key);
    if (rival && rival !== field)
      report(`${rival.property} has the key ${quote(key)} too; give one of them another name`);
    owners.set(key, field);
  }
}

/** Gives each field its key, and reports keys that two fields share. One field may read a key that another writes. */
export function withKeys(fields: readonly Field[], request: KeyRequest, problems: Problems): KeyedField[] {
  const { general, specific } = request;
  const readBy = new Map<string, Field>();
  const writtenBy = new Map<string, Field>();
  return fields.map((declared) => {
    const report = problems.at(`${request.ownerName}.${declared.property}`);
    const field = declared.inFormat?.get(request.format) ?? declared;
    const { aliases = [], groups } = field.options;
    const hasKey = !field.options.flatten;
    // The field that holds the tag follows the discriminator into every format.
    const holdsTag = general.discriminator !== undefined && keyOf(declared, general, report) === general.discriminator;
    const followsDiscriminator = holdsTag && field.options.name === declared.options.name;
    const keyOptions = request.isRenamable?.(field.name) === false ? {} : specific;
    const key = followsDiscriminator ? (specific.discriminator as string) : keyOf(field, keyOptions, report);
    const isOptedIn = field.marked || !specific.optIn;
    // A call may name any groups together, so fields clash whatever their groups are.
    if (isOptedIn && hasKey && field.reads) claimKeys([key, ...aliases], field, readBy, report);
    if (isOptedIn && hasKey && field.writes) claimKeys([key], field, writtenBy, report);
    return extended(field, { hasKey, key, aliases, mapped: isOptedIn && (!groups || request.isInGroups(groups)) });
  });
}

/** A field's key and its aliases. */
export function spellingsOf({ key, aliases }: KeyedField): string[] {
  return aliases.length === 0 ? [key] : [...new Set([key, ...aliases])];
}
