import { laterIn, printModule, type Style } from '../print/module.js';
import { classify } from './classify.js';
import { outline } from './outline.js';
import type { Shape } from './shape.js';
import { share } from './share.js';

/** Prints a module whose export `name` reads all that the shape has seen. The shape is used up. */
export function printSkeleton(shape: Shape, name: string, style: Style): string {
  classify(shape, name);
  share(shape, name);
  return printModule(outline(shape, name, laterIn(style)), style);
}
