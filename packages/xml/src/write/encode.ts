import { MappingError } from '@objmap/core';
import { modelNamespaces, XSI_URI } from '../namespaces.js';
import { namespaceMap, type Settings } from '../options.js';
import { layoutOfData } from './data.js';
import { ElementBuilder } from './elements.js';
import { serialize } from './output.js';

/** Writes data as a document. */
export function encode(data: unknown, settings: Settings): string {
  const ofCall = namespaceMap(settings.namespaces);
  const classOptions = layoutOfData(data)?.options;
  const builder = new ElementBuilder();
  const root = builder.root(data, classOptions?.root ?? settings.root, modelNamespaces.with(ofCall));

  const { issues } = builder;
  const most = settings.limits.issues;
  if (!root || issues.length) throw new MappingError(issues.slice(0, most), {}, issues.length > most);
  // Declared once on the root, and not on each element that uses them.
  const xsi = builder.usesXsi ? ([['xsi', XSI_URI]] as const) : [];
  root.declared = new Map([...(ofCall ?? []), ...(root.declared ?? []), ...xsi]);
  return serialize(root, classOptions?.pretty ?? settings.pretty ?? true);
}
