import { Decoder, type ExtensionCodecType } from '@msgpack/msgpack';
import { ParseError } from '@objmap/core';
import { type FormatSettings, Parsed } from '@objmap/core/codec';
import { readExtension } from './extension.js';
import { recognize } from './recognize.js';
import { StandIns } from './stand-ins.js';
import { Survey } from './survey.js';

const extensionCodec: ExtensionCodecType<StandIns | undefined> = {
  tryToEncode: () => null,
  decode: (data, type, standIns) => (StandIns.is(data, type) ? standIns?.take() : readExtension(data, type)),
};

/** Checks the first document, then lets the library build it. */
export function decode(input: Uint8Array, { limits }: FormatSettings<object>): Parsed {
  if (!input.length) return new Parsed(undefined);
  const survey = new Survey(input, limits.depth);
  const end = survey.value(0, 0);
  const hasRest = end < input.length;
  // Each ASCII character is a whole document, a small integer, so text would pass for a number with more after it.
  const other = hasRest && end === 1 && recognize(input);
  if (other) throw new ParseError(`the input is not MessagePack; it looks like ${other}`, { offset: 0 });

  const document = hasRest ? input.subarray(0, end) : input;
  const standIns = survey.irregular.length ? new StandIns(document, survey.irregular) : undefined;
  const data = new Decoder({ extensionCodec, context: standIns }).decode(standIns?.bytes ?? document);
  return new Parsed(standIns ? standIns.finish(data) : data, { rest: hasRest ? end : undefined });
}
