import { DeclarationError } from '@objmap/core';
import type { Format, FormatSettings, ObjectOutline } from '@objmap/core/codec';
import { isRecord } from '@objmap/internal/plain-object';
import { parseName } from './keys.js';
import { bindingProblem } from './namespaces.js';

/** XML's own options, for a call or for a class under `byFormat.xml`. A class's override the call's. */
export interface XmlOptions {
  /** The name of the root element, which reading then checks. Default: the class's name, which is not checked. */
  root?: string | undefined;
  /**
   * The URI of each prefix, with `''` for names that have none. A class's namespaces also apply to the classes nested
   * in it.
   */
  namespaces?: Readonly<Record<string, string>> | undefined;
  /** Writes each element on its own line, indented. Default: true. */
  pretty?: boolean | undefined;
}

/** The options and limits of one call. */
export type Settings = FormatSettings<XmlOptions>;

function areNamespaces(value: unknown): boolean {
  if (!isRecord(value)) return false;
  return Object.entries(value).every(([prefix, uri]) => typeof uri === 'string' && !bindingProblem(prefix, uri));
}

export const options: NonNullable<Format<string, XmlOptions>['options']> = {
  root: {
    default: undefined,
    expected: "an element's name, such as 'feed' or 'soap:Envelope'",
    accepts: (value: unknown): boolean => typeof value === 'string' && parseName(value) !== undefined,
  },
  namespaces: {
    default: undefined,
    expected: "an object from prefix to URI, such as { '': 'http://www.w3.org/2005/Atom' }",
    accepts: areNamespaces,
  },
  pretty: {
    default: true,
    expected: 'true or false',
    accepts: (value: unknown): boolean => typeof value === 'boolean',
  },
};

/** A class's options, checked. */
export interface ClassOptions extends Omit<XmlOptions, 'namespaces'> {
  readonly namespaces?: ReadonlyMap<string, string> | undefined;
}

export function namespaceMap(namespaces: XmlOptions['namespaces']): Map<string, string> | undefined {
  return namespaces && new Map(Object.entries(namespaces));
}

export function classOptionsOf({ className, options: given }: ObjectOutline): ClassOptions {
  const problems = Object.entries(given).flatMap(([name, value]) => {
    const rule = Object.hasOwn(options, name) ? options[name as keyof XmlOptions] : undefined;
    if (!rule) return `${className}: byFormat.xml has no option ${name}; its own are root, namespaces and pretty`;
    return value === undefined || rule.accepts(value)
      ? []
      : `${className}: byFormat.xml.${name} must be ${rule.expected}`;
  });
  if (problems.length) throw new DeclarationError(problems);
  const { root, namespaces, pretty } = given as XmlOptions;
  return { root, pretty, namespaces: namespaceMap(namespaces) };
}
