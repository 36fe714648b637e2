import { encodingOf } from '@objmap/internal/encodings';
import { warn } from '../../kernel/step/report.js';
import type { Settings } from '../call/settings.js';
import { ownText } from '../codec/decode.js';
import { type AnyFormat, placeOf } from '../codec/document.js';
import { TextReader } from '../codec/input/text-reader.js';
import { toWire } from '../codec/input/wire.js';

const OTHER_ENCODING =
  'the document is not in UTF-8, and the result is a string that still says so; save it in the encoding that it declares';

/** An input as text. A byte-order mark is given apart, to be put back before the result. */
export function textOf(format: AnyFormat, input: unknown, settings: Settings): { mark: string; text: string } {
  const [wire, place, reader] = [toWire(input), placeOf(settings), new TextReader()];
  const own = ownText(format, wire, place, settings);
  const text = reader.read(own ?? wire, true);
  // Only a format that decodes its own bytes names their encoding in its text.
  if (format.decodeText && typeof wire !== 'string') {
    const differsInUtf8 = own === undefined ? encodingOf(wire) !== 'utf-8' : /[^ -~\t\r\n]/.test(own);
    if (differsInUtf8) warn({ code: 'unsupported', path: [], message: OTHER_ENCODING }, settings, { place });
  }
  return { mark: reader.marked ? '\ufeff' : '', text };
}
