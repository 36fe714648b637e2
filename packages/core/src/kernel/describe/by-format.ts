// The option `byFormat`, of fields and of classes.

import { isPlain, mapValues, type PlainObject } from '@objmap/internal/plain-object';
import { type FieldOptions, fieldFormatRules } from '../declare/field.js';
import {
  type FormatSpecificOptions,
  type ModelOptions,
  modelFormatRules,
  modelRules,
} from '../declare/model-options.js';
import type { MemberDeclaration } from '../declare/registry.js';
import { checkOptions } from '../errors/option-rules.js';
import type { Report } from '../errors/problems.js';
import { nameOf } from '../errors/show.js';
import { nearest } from '../errors/suggest.js';
import { describeField, type Field, type FieldOwner } from './field.js';
import type { Model } from './model.js';

/** Checks each format's entry, and returns them by the format's name. */
function entriesOf<Options>(
  byFormat: object | undefined,
  check: (entry: unknown, report: Report) => Options,
  report: Report,
): [string, Options][] {
  return Object.entries(byFormat ?? {})
    .filter(([, entry]) => entry !== undefined)
    .map(([format, entry]) => [format, check(entry, (problem) => report(`byFormat.${format}: ${problem}`))]);
}

/** Describes a field, and once more for each format for which it has other options. */
export function describeInFormats(member: MemberDeclaration, owner: FieldOwner, isDecorated: boolean): Field {
  const field = describeField(member, owner, isDecorated);
  if (!field.options.byFormat) return field;
  const check = (entry: unknown, report: Report): FieldOptions => checkOptions(fieldFormatRules, entry, report);
  const entries = entriesOf(
    field.options.byFormat,
    check,
    owner.problems.at(`${nameOf(owner.class)}.${field.property}`),
  );
  const describeWith = (overrides: FieldOptions): Field =>
    describeField({ ...member, options: { ...field.options, ...overrides } }, owner, true);
  return { ...field, inFormat: new Map(entries.map(([format, overrides]) => [format, describeWith(overrides)])) };
}

/** A class's options for one format: those that the core knows, and the format's own. */
export interface FormatOverrides {
  readonly shared: FormatSpecificOptions;
  readonly own: PlainObject;
}

function checkClassEntry(entry: unknown, report: Report): FormatOverrides {
  // The core cannot know a format's own options, but it knows what is not one.
  const isMeantForCore = (name: string): boolean =>
    modelRules.has(name) || nearest(name, modelFormatRules.keys()) !== undefined;
  const part = (forCore: boolean): PlainObject =>
    Object.fromEntries(
      Object.entries(entry as PlainObject).filter(
        ([name, value]) => value !== undefined && isMeantForCore(name) === forCore,
      ),
    );
  return { shared: checkOptions(modelFormatRules, part(true), report), own: part(false) };
}

/** A subclass's options over its base's. Those that are objects, such as a table of prefixes, are merged too. */
function mergeOwn(base: PlainObject, derived: PlainObject): PlainObject {
  return {
    ...base,
    ...mapValues(derived, (value, name) =>
      isPlain(value) && isPlain(base[name]) ? { ...base[name], ...value } : value,
    ),
  };
}

/** Adds what one class says in `byFormat` to what its bases said. Only the root of a family may name a discriminator. */
export function addFormatOverrides(
  inherited: Map<string, FormatOverrides>,
  options: ModelOptions,
  isFamilyRoot: boolean,
  report: Report,
): void {
  for (const [format, { shared, own }] of entriesOf(options.byFormat, checkClassEntry, report)) {
    const base = inherited.get(format);
    const changesDiscriminator =
      shared.discriminator !== undefined && shared.discriminator !== base?.shared.discriminator;
    if (changesDiscriminator && !isFamilyRoot) {
      report(
        `byFormat.${format}: a discriminator belongs beside the option discriminator, on the base class of the family`,
      );
    }
    inherited.set(format, { shared: { ...base?.shared, ...shared }, own: mergeOwn(base?.own ?? {}, own) });
  }
}

/** A class's options as they are in one format. */
export function optionsInFormat(
  { options, byFormat }: Pick<Model, 'options' | 'byFormat'>,
  format: string,
): ModelOptions {
  return { ...options, ...byFormat.get(format)?.shared };
}

/** The formats for which a class or one of its fields has options. */
export function formatsNamedBy({ fields, byFormat }: Pick<Model, 'fields' | 'byFormat'>): Set<string> {
  return new Set([...byFormat.keys(), ...fields.flatMap((field) => [...(field.inFormat?.keys() ?? [])])]);
}
