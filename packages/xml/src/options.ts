import { DeclarationError, ParseError } from '@objmap/core';
import type { Format, FormatSettings, ObjectOutline } from '@objmap/core/codec';
import { isRecord } from '@objmap/internal/plain-object';
import { parseName } from './keys.js';
import { bindingProblem, isSimpleName } from './namespaces.js';
import { textProblem } from './syntax/escapes.js';
import { parse, UNLIMITED } from './syntax/parse.js';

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
  /** False leaves out `<?xml …?>` on writing. Default: true. */
  declaration?: boolean | undefined;
  /** Writes a DOCTYPE with this text after `<!DOCTYPE`, such as `'html'`. */
  doctype?: string | undefined;
  /**
   * The text of each entity that documents use without declaring it, such as `{ nbsp: '\u00a0' }`. Only a call or a
   * codec takes it, because a document is parsed before its class is known.
   */
  entities?: Readonly<Record<string, string>> | undefined;
}

/** The options and limits of one call. */
export type Settings = FormatSettings<XmlOptions>;

function areNamespaces(value: unknown): boolean {
  if (!isRecord(value)) return false;
  return Object.entries(value).every(([prefix, uri]) => typeof uri === 'string' && !bindingProblem(prefix, uri));
}

function areEntities(value: unknown): boolean {
  if (!isRecord(value)) return false;
  return Object.entries(value).every(
    ([name, text]) => isSimpleName(name) && typeof text === 'string' && !textProblem(text),
  );
}

/** True for text that starts with a name, and that makes one whole DOCTYPE and nothing else. */
function isDoctype(value: unknown): boolean {
  if (typeof value !== 'string' || !parseName(/[^\s[]*/.exec(value.trimStart())?.[0] as string)) return false;
  const doctype = `<!DOCTYPE ${value.replace(/\r\n?/g, '\n')}>`;
  try {
    return parse(`${doctype}<r/>`, UNLIMITED).beforeRoot[0] === doctype;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

const ON_BY_DEFAULT = {
  default: true,
  expected: 'true or false',
  accepts: (value: unknown): boolean => typeof value === 'boolean',
};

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
  pretty: ON_BY_DEFAULT,
  declaration: ON_BY_DEFAULT,
  doctype: {
    default: undefined,
    expected: `the text between "<!DOCTYPE" and ">", such as 'html' or 'note SYSTEM "note.dtd"'`,
    accepts: isDoctype,
  },
  entities: {
    default: undefined,
    expected: "an object from name to text, such as { copy: '©' }",
    accepts: areEntities,
  },
};

/** A class's options, checked. */
export interface ClassOptions extends Omit<XmlOptions, 'namespaces' | 'entities'> {
  readonly namespaces?: ReadonlyMap<string, string> | undefined;
}

export function namespaceMap(namespaces: XmlOptions['namespaces']): Map<string, string> | undefined {
  return namespaces && new Map(Object.entries(namespaces));
}

export function classOptionsOf({ className, options: given }: ObjectOutline): ClassOptions {
  const problems = Object.entries(given).flatMap(([name, value]) => {
    const rule = Object.hasOwn(options, name) ? options[name as keyof XmlOptions] : undefined;
    if (!rule) {
      return `${className}: byFormat.xml has no option ${name}; its own are root, namespaces and pretty, and doctype and declaration`;
    }
    if (name === 'entities') {
      return `${className}: a document is parsed before its class is known, so give entities to the call or to xml.with`;
    }
    return value === undefined || rule.accepts(value)
      ? []
      : `${className}: byFormat.xml.${name} must be ${rule.expected}`;
  });
  if (problems.length) throw new DeclarationError(problems);
  return { ...given, namespaces: namespaceMap((given as XmlOptions).namespaces) };
}
