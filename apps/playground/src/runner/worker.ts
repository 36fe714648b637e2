// Does one job. The page starts a new runner for each, so a model leaves nothing behind and can be stopped.
import type { Issue } from '@objmap/core';
import { exactData } from '@objmap/core/codec';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { numerals, Sample, Skeleton } from '../../../cli/src/skeleton/index.js';
import type { ConvertJob, Job, Outcome, Problem, SkeletonJob } from '../messages.js';
import { loadModel } from './load-model.js';
import { problemOfIssue, problemsOfError } from './problems.js';

const codecs = { json: json.with({ jsonc: true }), yaml, msgpack };

/** Bytes in hexadecimal, eight to a line. */
function hexDump(bytes: Uint8Array): string {
  const pairs = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'));
  return pairs.map((pair, index) => pair + (index % 8 === 7 ? '\n' : ' ')).join('');
}

function convert({ code, document, format, outputFormat }: ConvertJob): Outcome {
  const warnings: Problem[] = [];
  let pane: Problem['pane'] = 'model';
  const onWarning = (issue: Issue): void => {
    warnings.push(problemOfIssue(issue, 'warning', pane));
  };
  try {
    const type = loadModel(code);
    pane = 'document';
    const value = codecs[format].decode(type, document, { unknownKeys: 'warn', onWarning });
    pane = 'result';
    const output = codecs[outputFormat].encode(value, { type, onWarning });
    return { text: typeof output === 'string' ? output : hexDump(output), problems: warnings };
  } catch (error) {
    return { problems: [...problemsOfError(error, pane), ...warnings] };
  }
}

function makeSkeleton({ document, format }: SkeletonJob): Outcome {
  try {
    const skeleton = new Skeleton();
    // `Sample` notices numbers such as `1.10`, which need a String field to keep their spelling.
    if (format === 'yaml') skeleton.add(yaml.decode(Sample, document, { version: '1.2', mixins: numerals }));
    else skeleton.add(codecs[format].decode(exactData, document));
    if (!skeleton.isEmpty) return { text: skeleton.print(), problems: [] };
    return { problems: [{ severity: 'error', pane: 'document', message: 'The document holds no data.' }] };
  } catch (error) {
    return { problems: problemsOfError(error, 'document') };
  }
}

self.onmessage = ({ data: job }: MessageEvent<Job>): void =>
  self.postMessage(job.kind === 'convert' ? convert(job) : makeSkeleton(job));
