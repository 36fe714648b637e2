import { t } from '@objmap/core';
import { type ReadFlags, readDocuments } from '../io/documents.js';
import { inputsOf, openInput } from '../io/input.js';
import { writeOutput } from '../io/output.js';
import { withInput } from '../report/with-input.js';
import { faultOfName } from '../skeleton/class-names.js';
import { numerals, Sample } from '../skeleton/numerals.js';
import { observe } from '../skeleton/observe.js';
import { printSkeleton, type Style } from '../skeleton/print.js';
import { emptyShape, kindsOf } from '../skeleton/shape.js';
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
  if (fault) throw new UsageError(`--name ${flags.name} will not do. ${fault}`);

  const shape = emptyShape();
  for (const file of inputsOf(files)) {
    const opened = await openInput(file, flags.from);
    // Comments say nothing of the shape, and many files named .json have them.
    const input = opened.format === 'json' ? { ...opened, format: 'jsonc' as const } : opened;
    const ok = await withInput(input, async (listener) => {
      // `0755` will be text, so which number it is need not be settled.
      const documents =
        input.format === 'yaml'
          ? readDocuments(input, Sample, { yamlVersion: '1.2', ...flags }, listener, numerals)
          : readDocuments(input, t.unknown, flags, listener);
      for await (const document of documents) {
        // A stray `---` makes a null document, which a class skips when it reads the file.
        if (document !== null || input.format !== 'yaml') observe(shape, document);
      }
    });
    if (!ok) return;
  }
  if (kindsOf(shape)) return writeOutput(flags.output, [printSkeleton(shape, flags.name, flags.style)]);
  console.error('error: the samples hold no data');
  process.exitCode = EXIT.badData;
}
