// XML samples in, the source of a model out.

import { laterIn, printModule } from '../../print/module.js';
import type { SkeletonOptions } from '../index.js';
import { XmlOutline } from './outline.js';
import type { XmlSample } from './sample.js';

export { readXmlSample, type XmlSample } from './sample.js';

/** A TypeScript module that reads all these samples, and what of them it would not write back as it was. */
export function xmlSkeletonOf(
  samples: readonly XmlSample[],
  { name = 'Root', style = 'decorators' }: SkeletonOptions = {},
): { code: string; warnings: readonly string[] } {
  const { classes, warnings } = new XmlOutline(samples, name, laterIn(style));
  return { code: printModule(classes, style), warnings };
}
