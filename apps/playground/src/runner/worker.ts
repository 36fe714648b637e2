// Does one job. The page starts a new runner for each, so a model leaves nothing behind and can be stopped.
import type { Issue } from '@objmap/core';
import type { ConvertJob, Job, Outcome, Problem } from '../messages.js';
import { codecs } from './codecs.js';
import { generate } from './generate.js';
import { ModelScript } from './load-model.js';
import { outcomeOfError, problemOfIssue } from './problems.js';

/** Bytes in hexadecimal, eight to a line. */
function hexDump(bytes: Uint8Array): string {
  const pairs = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'));
  return pairs.map((pair, index) => pair + (index % 8 === 7 ? '\n' : ' ')).join('');
}

function convert({ model, document, format, outputFormat }: ConvertJob): Outcome {
  const warnings: Problem[] = [];
  let pane: Problem['pane'] = 'model';
  const onWarning = (issue: Issue): void => {
    warnings.push(problemOfIssue(issue, 'warning', pane));
  };
  const script = new ModelScript(model);
  try {
    const type = script.load();
    pane = 'document';
    const value = codecs[format].decode(type, document, { unknownKeys: 'warn', onWarning });
    pane = 'result';
    // XML names its root element after the class. A list or a record has no name of its own.
    const needsRootName = outputFormat === 'xml' && typeof type !== 'function';
    const codec = needsRootName ? codecs.xml.with({ root: 'root' }) : codecs[outputFormat];
    const output = codec.encode(value, { type, onWarning });
    return { text: typeof output === 'string' ? output : hexDump(output), problems: warnings };
  } catch (error) {
    const { problems, truncated } = outcomeOfError(error, pane, script);
    return { problems: [...problems, ...warnings], truncated };
  }
}

self.onmessage = ({ data: job }: MessageEvent<Job>): void =>
  self.postMessage(job.kind === 'convert' ? convert(job) : generate(job));
