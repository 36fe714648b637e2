import type { Format, TextFormat } from '../messages.js';

/** What a visitor has typed and chosen. */
export interface Work {
  readonly model: string;
  readonly document: string;
  readonly format: TextFormat;
  readonly outputFormat: Format;
  /** True while the document is the schema that the model was generated from, and so is not read. */
  readonly holdsSchema?: boolean;
  /** True for a model that came with a link, until the visitor asks to run it. */
  readonly awaitsConsent?: boolean;
}

const TEXT_FORMATS: readonly unknown[] = ['json', 'yaml', 'xml', 'toml'];

/** The work in JSON text from a link or from storage. Throws if the text holds anything else. */
export function parseWork(text: string): Work {
  const { model, document, format, outputFormat, holdsSchema, awaitsConsent } = JSON.parse(text);
  const hasTexts = typeof model === 'string' && typeof document === 'string';
  const hasFormats = TEXT_FORMATS.includes(format) && [...TEXT_FORMATS, 'msgpack'].includes(outputFormat);
  if (!hasTexts || !hasFormats) throw new Error('This is no work of the playground.');
  return {
    model,
    document,
    format,
    outputFormat,
    holdsSchema: holdsSchema === true,
    awaitsConsent: awaitsConsent === true,
  };
}
