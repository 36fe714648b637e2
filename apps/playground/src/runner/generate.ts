// Makes a model from a document, with the code of `objmap skeleton` and `objmap generate`.
import { t } from '@objmap/core';
import { exactData } from '@objmap/core/codec';
import { generateModels, isSchemaDocument, SchemaError } from '../../../cli/src/generate/index.js';
import { startsAsToml, startsAsXml, startsAsYaml } from '../../../cli/src/io/signs.js';
import { numerals, Sample, Skeleton } from '../../../cli/src/skeleton/index.js';
import { asTomlSample } from '../../../cli/src/skeleton/toml-sample.js';
import { readXmlSample, xmlSkeletonOf } from '../../../cli/src/skeleton/xml/index.js';
import type { GenerateJob, Outcome, TextFormat } from '../messages.js';
import { codecs } from './codecs.js';
import { outcomeOfError } from './problems.js';

const { json, yaml, toml, xml } = codecs;

const sampleReaders = {
  json: (document: string): unknown => json.decode(exactData, document),
  // `Sample` notices numbers such as `1.10`, which need a String field to keep their spelling.
  yaml: (document: string): unknown => yaml.decode(Sample, document, { version: '1.2', mixins: numerals }),
  toml: (document: string): unknown => asTomlSample(toml.decode(exactData, document), toml),
};

/** The page's next run replaces the list of problems, so the warnings about a model go into it as comments. */
function xmlSkeleton(document: string): string {
  const { code, warnings } = xmlSkeletonOf([readXmlSample(xml, document)]);
  return warnings.map((warning) => `// Warning: ${warning}\n`).join('') + code;
}

/** Nearly any text is valid YAML, so the chosen format counts only where the text shows none. */
function formatOf({ document, format }: GenerateJob): TextFormat {
  const text = document.trimStart();
  if (startsAsXml(text)) return 'xml';
  if (startsAsToml(text)) return 'toml';
  if (startsAsYaml(text)) return 'yaml';
  return json.safeDecode(t.unknown, text).ok ? 'json' : format;
}

/** An OpenAPI document has no root, so its first model reads the document until the visitor picks another. */
function modelsOfSchema(input: string, format: 'json' | 'yaml'): string {
  const codec = format === 'json' ? json : yaml.with({ version: '1.2' });
  const { code, isOpenApi } = generateModels({ input, codec });
  const first = isOpenApi ? /^export (?:abstract )?(?:class|const) ([\w$]+)/m.exec(code)?.[1] : undefined;
  return first ? `${code}\n// The model that reads the document.\nexport default ${first};\n` : code;
}

/** The source of a model that reads the document or, if that is a schema, the data that it describes. */
export function generate(job: GenerateJob): Outcome {
  const { document } = job;
  const format = formatOf(job);
  const made = (text: string, isSchema = false): Outcome => ({ text, problems: [], source: { format, isSchema } });
  try {
    if (format === 'xml') return made(xmlSkeleton(document));
    const sample = sampleReaders[format](document);
    if (format !== 'toml' && isSchemaDocument(sample)) return made(modelsOfSchema(document, format), true);
    const skeleton = new Skeleton();
    skeleton.add(sample);
    if (!skeleton.isEmpty) return made(skeleton.print());
    return { problems: [{ severity: 'error', pane: 'document', message: 'The document holds no data.' }] };
  } catch (error) {
    return outcomeOfError(error instanceof SchemaError ? error.cause : error, 'document');
  }
}
