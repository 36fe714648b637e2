import type { Limits } from '@objmap/core';
import { InvalidArgumentError, Option } from 'commander';
import { type FileFormat, FORMAT_NAMES, formatNamed } from './io/formats.js';

const LIMITS: readonly (keyof Limits)[] = ['bytes', 'depth', 'digits', 'aliasNodes', 'issues'];

/** A flag that takes the name of a format. */
export function formatFlag(flag: string, description: string): Option {
  return new Option(`${flag} <format>`, description).argParser((name): FileFormat => {
    const format = formatNamed(name);
    if (!format) throw new InvalidArgumentError(`The formats are ${FORMAT_NAMES}.`);
    return format;
  });
}

/** `--format`, as the name that hooks and `byFormat` know. `plain` stands for what `marshal` gives. */
export function schemaFormatFlag(): Option {
  const names = `${FORMAT_NAMES}, plain`;
  return new Option('--format <format>', `whose keys and hooks to describe: ${names} (default: json)`).argParser(
    (name): string => {
      const format = formatNamed(name);
      if (format) return format.codecName ?? format.name;
      if (name === 'plain') return name;
      throw new InvalidArgumentError(`The formats are ${names}. For one of your own, put its name in --options.`);
    },
  );
}

/** `--model`. */
export function modelFlag(): Option {
  return new Option('-m, --model <file#export>', 'a class or type that a TypeScript or JavaScript file exports');
}

/** `--options`. */
export function optionsFlag(): Option {
  return new Option('--options <file#export>', "the application's own call options, such as rename and mixins");
}

/** `--items`. */
export function itemsFlag(): Option {
  const description = 'read one large JSON or XML document item by item: a path such as data.rows, or . for the root';
  return new Option('--items <path>', description).argParser(parseItemPath);
}

/** Steps are parted by dots or slashes, except inside XML's `{uri}`. A JSON list can spell any other path. */
function parseItemPath(text: string): (string | number)[] {
  if (!text.startsWith('[')) {
    const steps = text.match(/(\{[^}]*\})?[^./]+/g) ?? [];
    return steps.map((step) => (/^(0|[1-9]\d*)$/.test(step) ? Number(step) : step));
  }
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidArgumentError('Give a path such as data.rows, or a JSON list such as ["data", "rows"].');
  }
}

/** `--name`. */
export function nameFlag(): Option {
  return new Option('-n, --name <Name>', 'the export that reads a whole document').default('Root');
}

/** `--output`. */
export function outputFlag(): Option {
  return new Option('-o, --output <file>', 'write to a file, which is replaced only on success');
}

/** `--unknown-keys`. */
export function unknownKeysFlag(modes: readonly string[]): Option {
  const description = 'what to do with keys that the model lacks (default: as --options says, or else warn)';
  return new Option('--unknown-keys <mode>', description).choices(modes);
}

/** The flags of every command that reads data. */
export function readFlags(): Option[] {
  return [
    formatFlag('-f, --from', `${FORMAT_NAMES} (default: by the extension, else by the content)`),
    new Option('--yaml-version <version>', 'how YAML reads 0755 and the like').choices(['1.1', '1.2']),
    new Option('--non-finite <mode>', 'NaN and infinities in JSON').choices(['error', 'null', 'literal']),
    new Option('--limit <name=n>', `set a limit: ${LIMITS.join(', ')} (repeatable)`).argParser(parseLimit),
  ].map((option) => option.helpGroup('Reading:'));
}

function parseLimit(text: string, earlier: Limits | undefined): Limits {
  const [name, digits] = text.split('=');
  const value = Number(digits);
  if (!LIMITS.includes(name as keyof Limits)) throw new InvalidArgumentError(`The limits are ${LIMITS.join(', ')}.`);
  const isPositiveInteger = Number.isSafeInteger(value) && value > 0;
  if (!isPositiveInteger && value !== Infinity) {
    throw new InvalidArgumentError(`Give a positive integer or Infinity, as in ${name}=1000.`);
  }
  return { ...earlier, [name as string]: value };
}
