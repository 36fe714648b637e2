import { MappingError } from '@objmap/core';
import { documentNamespaces, modelNamespaces, XSI_URI } from '../namespaces.js';
import { namespaceMap, type Settings } from '../options.js';
import { layoutOfData } from './data.js';
import { ElementBuilder } from './elements.js';
import { keptDetailsOf } from './kept.js';
import { print } from './printer.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** The option `doctype` takes the place of a kept one. */
function withDoctype(kept: readonly string[], doctype: string | undefined): readonly string[] {
  if (doctype === undefined) return kept;
  return [`<!DOCTYPE ${doctype.trimStart()}>`, ...kept.filter((part) => !part.startsWith('<!DOCTYPE'))];
}

/** Writes data as a document. */
export function encode(data: unknown, settings: Settings): string {
  const ofCall = namespaceMap(settings.namespaces);
  const own = layoutOfData(data)?.options ?? {};
  const { root: rootName = settings.root, doctype = settings.doctype } = own;
  const { pretty = settings.pretty ?? true, declaration = settings.declaration ?? true } = own;
  const kept = keptDetailsOf(data)?.document;
  const keptDefault =
    kept?.defaultNamespace && !ofCall?.has('') && !own.namespaces?.has('')
      ? new Map([['', kept.defaultNamespace]])
      : undefined;
  const builder = new ElementBuilder();
  const root = builder.root(data, rootName, modelNamespaces.with(ofCall).with(keptDefault));

  const { issues, usesXsi } = builder.context;
  const most = settings.limits.issues;
  if (!root || issues.length) throw new MappingError(issues.slice(0, most), {}, issues.length > most);
  // Declared once on the root, and not on each element that uses them.
  const xsi = usesXsi ? ([['xsi', XSI_URI]] as const) : [];
  root.declared = new Map([...(keptDefault ?? []), ...(ofCall ?? []), ...(root.declared ?? []), ...xsi]);

  const lineBreak = pretty ? '\n' : '';
  const parts = [
    ...(declaration ? [DECLARATION] : []),
    ...withDoctype(kept?.beforeRoot ?? [], doctype),
    print(root, documentNamespaces, lineBreak),
    ...(kept?.afterRoot ?? []),
  ];
  return parts.reduce((text, part) => text + part + lineBreak, '');
}
