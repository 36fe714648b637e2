// Makes a model from a document, with the code of `objmap skeleton`.
import { exactData } from '@objmap/core/codec';
import { numerals, Sample, Skeleton } from '../../../cli/src/skeleton/index.js';
import { asTomlSample } from '../../../cli/src/skeleton/toml-sample.js';
import { readXmlSample, xmlSkeletonOf } from '../../../cli/src/skeleton/xml/index.js';
import type { Outcome, SkeletonJob } from '../messages.js';
import { codecs } from './codecs.js';
import { problemsOfError } from './problems.js';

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

/** The source of a model that reads the document. */
export function makeSkeleton({ document, format }: SkeletonJob): Outcome {
  try {
    if (format === 'xml') return { text: xmlSkeleton(document), problems: [] };
    const skeleton = new Skeleton();
    skeleton.add(sampleReaders[format](document));
    if (!skeleton.isEmpty) return { text: skeleton.print(), problems: [] };
    return { problems: [{ severity: 'error', pane: 'document', message: 'The document holds no data.' }] };
  } catch (error) {
    return { problems: problemsOfError(error, 'document') };
  }
}
