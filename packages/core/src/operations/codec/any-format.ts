// A format and its settings, as the core sees them.

import type { TypeDirection } from '../../kernel/plan/type-direction.js';
import type { DocumentInfo, Observer } from '../../kernel/step/run.js';
import type { Settings } from '../call/settings.js';
import type { Format, FormatSettings, Wire } from './format.js';
import type { TypeDirected } from './type-directed/source-node.js';

export type AnyFormat = Format<Wire>;

/** What a format's `typeDirected` is inside the core. */
export interface FormatDirection extends TypeDirected, TypeDirection {
  /** Takes the place of `encodeDocument`. */
  encode(format: AnyFormat, value: unknown, settings: Settings, index: number | undefined): Wire;
  /** An observer that makes `outlineOf` know the data that it hears of. */
  observeWriting(plan: Settings['plan']): Observer;
}

export const directionOf = (format: AnyFormat): FormatDirection | undefined =>
  format.typeDirected as FormatDirection | undefined;

export const formatSettingsOf = (settings: Settings): FormatSettings<object> =>
  settings.formatOptions as FormatSettings<object>;

const NO_PLACE: DocumentInfo['place'] = {};

export function placeOf({ formatOptions: { source } }: Settings, document?: number): DocumentInfo['place'] {
  if (source === undefined) return document ? { document } : NO_PLACE;
  return document ? { source: source as string, document } : { source: source as string };
}
