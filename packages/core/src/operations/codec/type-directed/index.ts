// For formats whose text cannot say what the declared type knows: one or many, empty or absent, text or a number.
// Only a format imports this folder, so it is in no bundle without such a format.

import { classOf } from '@objmap/internal/classes';
import { isPlain, isRecord } from '@objmap/internal/plain-object';
import { canonical } from '../../../kernel/describe/canonical.js';
import { hasGoneDeep } from '../../../kernel/step/cycles.js';
import { Run } from '../../../kernel/step/run.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { perform, rootWriter } from '../../call/perform.js';
import type { Settings } from '../../call/settings.js';
import { type AnyFormat, type FormatDirection, formatSettingsOf, placeOf } from '../any-format.js';
import { encodeData, writing } from '../encode.js';
import type { Wire } from '../format.js';
import { checkOutput } from '../output-size.js';
import { Parsed } from '../parsed.js';
import { type KeyOrder, sortKeys } from '../sort-keys.js';
import { keptDetailsOf } from './kept-form.js';
import { nodeMapping } from './mapping.js';
import { checkReadsBack } from './read-back.js';
import { SourceNode, type TypeDirected } from './source-node.js';
import { copyOutlines, outlineOf, WriteObserver } from './write.js';

/** The type that a value is written as, unless it is untyped data. */
function writtenTypeOf(value: unknown, { type }: Settings): ResolvedType | undefined {
  if (type !== undefined) return canonical(type);
  return isRecord(value) && !isPlain(value) ? canonical(classOf(value)) : undefined;
}

function encode(format: AnyFormat, value: unknown, settings: Settings, index: number | undefined): Wire {
  // Generated code tells an observer nothing.
  const plan = settings.plan.with('jit', false);
  const observer = new WriteObserver(plan);
  const own = formatSettingsOf(settings);

  const encodeWritten = (written: unknown): Wire => {
    const data = sortKeys(written, settings.formatOptions.sortedKeys as KeyOrder);
    copyOutlines(written, data);
    const wire = encodeData(format, data, settings, index);
    const type = observer.mayBeAmbiguous && writtenTypeOf(value, settings);
    if (!type) return wire;
    const decoded = format.decode(wire, own);
    const node = decoded instanceof Parsed ? decoded.data : decoded;
    if (node instanceof SourceNode) checkReadsBack(data, node, type, settings);
    return wire;
  };

  const place = placeOf(settings, index === undefined ? undefined : index + 1);
  const observed = { ...settings, plan, observer };
  const run = new Run(observed, { place });
  const written = perform(rootWriter(value, observed), value, run);
  checkOutput(format, written, settings, place, hasGoneDeep(run));
  return writing(() => encodeWritten(written), settings, { place, type: settings.type, value });
}

// A bundler keeps a spread that stands outside a function, and with it all of this folder.
const newDirection = (): FormatDirection => ({
  ...nodeMapping,
  outlineOf,
  keptDetailsOf,
  encode,
  observeWriting: (plan) => new WriteObserver(plan),
});

/**
 * As a format's `typeDirected`, this lets its `decode` return a `SourceNode`, and its `encode` ask for the outline of
 * each object.
 */
export const typeDirected: TypeDirected = /* @__PURE__ */ newDirection();
