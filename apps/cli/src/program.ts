import { existsSync, readFileSync } from 'node:fs';
import { printable } from '@objmap/internal/printable';
import { Command, Option } from 'commander';
import {
  formatFlag,
  itemsFlag,
  modelFlag,
  nameFlag,
  optionsFlag,
  outputFlag,
  readFlags,
  schemaFormatFlag,
  unknownKeysFlag,
} from './flags.js';
import { FORMAT_NAMES } from './io/formats.js';

/** Declares the commands. Each is imported only when it runs, which keeps `--help` quick. */
export function createProgram(): Command {
  const program = new Command('objmap')
    .description('Writes objmap models from sample data or schemas, and converts and checks files with them.')
    .version(version())
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(printableError(message)) })
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText(
      'after',
      `${examples(
        'objmap skeleton order.json --name Order -o order.ts',
        'objmap generate openapi.yaml -o api.ts',
        'objmap check --model order.ts#Order orders/*.yaml',
        'objmap convert order.yaml --to json',
        'objmap schema --model order.ts#Order',
      )}\n\nExit codes: 0 success, 1 bad data, 2 bad usage.`,
    );

  const command = (name: string, description: string, options: Option[], ...lines: string[]): Command => {
    const added = program.command(name).description(description);
    for (const option of options) added.addOption(option);
    return added.addHelpText('after', examples(...lines));
  };

  command(
    'skeleton',
    'print classes that fit sample data',
    [
      nameFlag(),
      new Option('-s, --style <style>', 'the sort of class').choices(['decorators', 'view']).default('decorators'),
      outputFlag(),
      ...readFlags(),
    ],
    'objmap skeleton orders/*.json --name Order -o order.ts',
    'cat release.json | objmap skeleton --name Release --style view',
  )
    .argument('[file...]', 'samples; - or none for standard input')
    .action(async (files, flags) => (await import('./commands/skeleton.js')).skeleton(files, flags));

  command(
    'generate',
    'print models for a JSON Schema or an OpenAPI document',
    [
      nameFlag(),
      new Option('--side <side>', 'leave out readOnly and writeOnly fields as this end of an API must').choices([
        'client',
        'server',
      ]),
      new Option('--safe-integers', 'make every integer a plain number, and refuse one beyond 2^53'),
      outputFlag(),
      ...readFlags(),
    ],
    'objmap generate config.schema.json --name Config -o config.ts',
    'objmap generate openapi.yaml --side client -o api.ts',
  )
    .argument('[schema]', 'a JSON or YAML file; - or none for standard input')
    .action(async (file, flags) => (await import('./commands/generate.js')).generate(file, flags));

  command(
    'convert',
    'write data in another format, through a model if one is given',
    [
      formatFlag('-t, --to', `${FORMAT_NAMES} (default: by the extension of --output)`),
      modelFlag(),
      optionsFlag(),
      itemsFlag(),
      outputFlag(),
      new Option('--root <name>', "the root element of XML output (default: the model's, or the input's)"),
      new Option('--sorted-keys', 'write keys in alphabetical order'),
      unknownKeysFlag(['warn', 'ignore', 'error', 'keep']),
      ...readFlags(),
    ],
    'objmap convert compose.yaml --to json',
    'objmap convert orders.jsonl --model order.ts#Order -o orders.msgpack',
    'objmap convert export.json --items data.rows -o rows.jsonl',
  )
    .argument('[file]', 'the data; - or none for standard input')
    .action(async (file, flags) => (await import('./commands/convert.js')).convert(file, flags));

  command(
    'check',
    'print every place where files do not fit a model',
    [
      modelFlag().makeOptionMandatory(),
      optionsFlag(),
      itemsFlag(),
      new Option('--reporter <name>', 'how to print the issues: for a person, as a JSON list, or as annotations')
        .choices(['text', 'json', 'github'])
        .default('text'),
      new Option('--json', 'short for --reporter json').implies({ reporter: 'json' }),
      unknownKeysFlag(['warn', 'ignore', 'error']),
      ...readFlags(),
    ],
    'objmap check --model order.ts#Order orders/*.yaml',
    'objmap check --model config.ts#Config --unknown-keys error --json config.json',
    'objmap check --model config.ts#Config --options config.ts#options --reporter github config/',
  )
    .argument('[file...]', 'files or directories; - or none for standard input')
    .action(async (files, flags) => (await import('./commands/check.js')).check(files, flags));

  command(
    'schema',
    "print a model's JSON Schema",
    [
      modelFlag().makeOptionMandatory(),
      optionsFlag(),
      schemaFormatFlag(),
      new Option('--target <dialect>', 'the dialect of JSON Schema')
        .choices(['draft-2020-12', 'draft-07', 'openapi-3.0'])
        .default('draft-2020-12'),
      new Option('--direction <direction>', 'describe only what is read, or what is written').choices([
        'input',
        'output',
      ]),
      new Option('--openapi <version>', "print an OpenAPI document's components.schemas")
        .choices(['3.0', '3.1'])
        .conflicts('target'),
      outputFlag(),
    ],
    'objmap schema --model order.ts#Order -o order.schema.json',
    'objmap schema --model order.ts#Order --target draft-07 --direction input',
    'objmap schema --model order.ts#Order --openapi 3.1',
    'objmap schema --model config.ts#Config --options config.ts#options --format yaml',
  ).action(async (flags) => (await import('./commands/schema.js')).schema(flags));

  return program;
}

/** Commander's errors quote the arguments. Its own line ends come before a suggestion and at the end. */
function printableError(message: string): string {
  const lines = message.split(/\n(?=\(Did you mean|$)/);
  return lines.map(printable).join('\n');
}

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

/** The nearest package.json is this package's, or that of the single `objmap` package when it is built into that. */
function version(): string {
  let manifest = new URL('package.json', import.meta.url);
  while (!existsSync(manifest)) {
    const above = new URL('../package.json', manifest);
    if (above.href === manifest.href) return 'unknown';
    manifest = above;
  }
  return JSON.parse(readFileSync(manifest, 'utf8')).version;
}
