import { readFileSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { printable } from '@objmap/internal/printable';
import { counted } from '@objmap/internal/wording';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import { generateModels, SchemaError, type SchemaSource, type Side } from '../generate/index.js';
import type { ReadFlags } from '../io/documents.js';
import { type FileFormat, formatOfContent, formatOfFile } from '../io/formats.js';
import { heapSize } from '../io/heap.js';
import { inputsOf, openInput } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { RecentLines } from '../io/recent-lines.js';
import { faultOfName } from '../print/class-names.js';
import { problemsOf } from '../report/problems.js';
import { printProblem } from '../report/terminal.js';
import { EXIT, fileError, UsageError } from '../usage-error.js';

/** The flags of `objmap generate`. */
export interface GenerateFlags extends ReadFlags {
  readonly name: string;
  readonly side?: Side;
  readonly safeIntegers?: boolean;
  readonly output?: string;
}

/** A schema's file, with what is needed to report on it. */
interface SchemaFile extends SchemaSource {
  readonly name: string;
  readonly input: Uint8Array;
}

/** Prints models for a JSON Schema or an OpenAPI document. */
export async function generate(file: string | undefined, flags: GenerateFlags): Promise<void> {
  const { name, side, safeIntegers, output } = flags;
  const fault = faultOfName(name);
  if (fault) throw new UsageError(`--name ${printable(name)} will not do. ${fault}`);
  const [path = '-'] = inputsOf(file === undefined ? [] : [file]);
  const input = await openInput(path, flags.from);
  const source = schemaFile(input.name, pathToFileURL(path).href, await buffer(input.chunks), input.format, flags);
  try {
    const { code, isEmpty, unstated } = generateModels(source, {
      name,
      side,
      safeIntegers,
      readFile: (url) => readFile(url, flags),
    });
    await writeOutput(output, [code]);
    if (isEmpty) console.error('warning: this schema has no rules. If it is sample data, use objmap skeleton');
    if (unstated > 0) {
      console.error(`warning: the models do not check ${counted(unstated, 'rule')}; see the comments "Not checked"`);
    }
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    report(error);
  }
}

function schemaFile(name: string, url: string, input: Uint8Array, format: FileFormat, flags: ReadFlags): SchemaFile {
  const codecName = format.codecName ?? format.name;
  if (codecName !== 'json' && codecName !== 'yaml') {
    throw new UsageError(`${printable(name)} is ${format.title}, but a schema must be JSON or YAML`);
  }
  // OpenAPI prescribes YAML 1.2.
  const { limit: limits, nonFinite, yamlVersion: version = '1.2' } = flags;
  const codec = codecName === 'json' ? json.with({ jsonc: true, nonFinite }) : yaml.with({ version });
  return { name, url, input, codec: codec.with({ limits, heapSize }) };
}

function readFile(url: string, flags: ReadFlags): SchemaFile | string | undefined {
  // No path has an escaped slash or a NUL.
  if (/%(2f|5c|00)|%(?![\da-f]{2})/i.test(url)) return undefined;
  const path = fileURLToPath(url);
  const name = relative('.', path);
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
    const input = readFileSync(path);
    return schemaFile(
      name,
      pathToFileURL(resolve(path)).href,
      input,
      formatOfFile(path) ?? formatOfContent(input),
      flags,
    );
  } catch (error) {
    const failure = fileError(`read ${name}`, error);
    if (failure instanceof UsageError) return failure.message;
    throw failure;
  }
}

function report({ source, cause }: SchemaError): void {
  const { name, input } = source as SchemaFile;
  const lines = new RecentLines();
  lines.add(input);
  for (const problem of problemsOf(cause, { name })) printProblem(process.stderr, problem, lines);
  process.exitCode = EXIT.badData;
}
