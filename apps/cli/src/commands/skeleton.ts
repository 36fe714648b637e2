import { buffer } from 'node:stream/consumers';
import { exactData } from '@objmap/core/codec';
import { printable } from '@objmap/internal/printable';
import { isSchemaDocument } from '../generate/detect.js';
import { type Listener, type ReadFlags, readDocuments } from '../io/documents.js';
import { JSONC_FORMAT } from '../io/formats.js';
import { type Input, inputsOf, openInput } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { withInput } from '../report/with-input.js';
import { faultOfName, numerals, Sample, Skeleton, type Style } from '../skeleton/index.js';
import { asTomlSample } from '../skeleton/toml-sample.js';
import { readXmlSample, type XmlSample, xmlSkeletonOf } from '../skeleton/xml/index.js';
import { EXIT, UsageError } from '../usage-error.js';

/** The flags of `objmap skeleton`. */
export interface SkeletonFlags extends ReadFlags {
  readonly name: string;
  readonly style: Style;
  readonly output?: string;
}

/** Prints classes that fit every document of every sample. */
export async function skeleton(files: readonly string[], flags: SkeletonFlags): Promise<void> {
  const fault = faultOfName(flags.name);
  if (fault) throw new UsageError(`--name ${printable(flags.name)} will not do. ${fault}`);

  const model = new Skeleton();
  const xmlSamples: XmlSample[] = [];
  let schemaFile: string | undefined;
  for (const [index, file] of inputsOf(files).entries()) {
    const input = await openInput(file, flags.from);
    const isXml = input.format.name === 'xml';
    if (xmlSamples.length !== (isXml ? index : 0)) {
      throw new UsageError('XML samples cannot be pooled with other formats, since their keys differ');
    }
    const isValid = await withInput(input, async (listener) => {
      if (isXml) xmlSamples.push(readXmlSample(await input.format.loadCodec(flags), await buffer(input.chunks)));
      else {
        for await (const sample of readSamples(input, flags, listener)) {
          model.add(sample);
          if (isSchemaDocument(sample)) schemaFile ??= input.name;
        }
      }
    });
    if (!isValid) return;
  }
  if (xmlSamples.length > 0) {
    const { code, warnings } = xmlSkeletonOf(xmlSamples, flags);
    for (const warning of warnings) console.error(`warning: ${printable(warning)}`);
    return writeOutput(flags.output, [code]);
  }
  if (schemaFile !== undefined) {
    const name = printable(schemaFile);
    console.error(`hint: ${name} is a schema. For models of the data that it describes, run: objmap generate ${name}`);
  }
  if (!model.isEmpty) return writeOutput(flags.output, [model.print(flags)]);
  console.error('error: the samples hold no data');
  process.exitCode = EXIT.badData;
}

function readSamples(input: Input, flags: ReadFlags, listener: Listener): AsyncIterable<unknown> {
  if (input.format.name === 'yaml') return readYamlSamples(input, flags, listener);
  if (input.format.name === 'toml') return readTomlSamples(input, flags, listener);
  // Comments say nothing of the shape, and many files named .json have them.
  const format = input.format.name === 'json' ? JSONC_FORMAT : input.format;
  return readDocuments({ ...input, format }, exactData, flags, listener);
}

async function* readYamlSamples(input: Input, flags: ReadFlags, listener: Listener): AsyncGenerator<unknown> {
  // `0755` will be text, so it does not matter which number it is.
  const documents = readDocuments(input, Sample, { yamlVersion: '1.2', ...flags }, listener, { mixins: numerals });
  for await (const document of documents) {
    // A stray `---` makes a null document, which a class skips when it reads the file.
    if (document !== null) yield document;
  }
}

async function* readTomlSamples(input: Input, flags: ReadFlags, listener: Listener): AsyncGenerator<unknown> {
  const toml = await input.format.loadCodec(flags);
  for await (const document of readDocuments(input, exactData, flags, listener)) yield asTomlSample(document, toml);
}
