import { exactData } from '@objmap/core/codec';
import { type ReadFlags, readDocuments } from '../io/documents.js';
import { type FileFormat, FORMAT_NAMES, formatOfFile } from '../io/formats.js';
import { inputsOf, openInput } from '../io/input.js';
import { isStandardOutput, writeOutput } from '../io/output.js';
import { writeDocuments } from '../io/write-documents.js';
import { withRootName } from '../io/xml-root.js';
import { optionsHinter } from '../report/hints.js';
import { withInput } from '../report/with-input.js';
import { UsageError } from '../usage-error.js';

/** The flags of `objmap convert`. */
export interface ConvertFlags extends ReadFlags {
  readonly to?: FileFormat;
  readonly model?: string;
  readonly options?: string;
  readonly output?: string;
  readonly sortedKeys?: boolean;
}

/** Writes every document of an input in another format. */
export async function convert(file: string | undefined, given: ConvertFlags): Promise<void> {
  const callOptions = given.options
    ? await (await import('../model/load-options.js')).loadOptions(given.options)
    : undefined;
  const flags = { ...given, callOptions };
  const to = flags.to ?? formatOfFile(flags.output ?? '');
  if (!to) throw new UsageError(`say which format to write with --to: ${FORMAT_NAMES}`);
  if (to.binary && isStandardOutput(flags.output) && process.stdout.isTTY) {
    throw new UsageError(`${to.title} is binary, and the output is a terminal: use -o FILE, or a pipe`);
  }
  if (flags.items && to.documents === 'single') {
    throw new UsageError(
      `--items gives several documents, but a ${to.title} file holds one: write JSON, JSON Lines, YAML or MessagePack`,
    );
  }
  const [name = '-'] = inputsOf(file === undefined ? [] : [file]);
  const type = flags.model ? await (await import('../model/load.js')).loadModel(flags.model, callOptions) : exactData;
  const opened = await openInput(name, flags.from);
  const keepsRootName =
    to.name === 'xml' && opened.format === to && !flags.model && (flags.root ?? callOptions?.root) === undefined;
  const { input, root } = keepsRootName ? await withRootName(opened, flags) : { input: opened, root: flags.root };
  const codec = await to.loadCodec({ ...flags, root });
  // `--root` names the output's root, and is not checked against the input's.
  const readFlags = { ...flags, root: undefined };

  await withInput(
    input,
    (listener) => {
      // Only YAML can hold YAML's tags, such as `!Ref`, and a model's fields have no place for them.
      const keepsTags = input.format.name === 'yaml' && to.name === 'yaml' && !flags.model;
      const documents = readDocuments(input, type, readFlags, listener, keepsTags ? { tags: 'keep' } : {});
      const options = { type, sortedKeys: flags.sortedKeys };
      const from: FileFormat = flags.items ? { ...input.format, documents: 'records' } : input.format;
      return writeOutput(flags.output, writeDocuments(documents, { from, to, codec, options }));
    },
    callOptions ? undefined : optionsHinter(),
  );
}
