import { boolean, fail, int, list, number, string } from '../checks.js';
import { Box, Disc, Drawing, Label, type Shape, Wire } from './model.js';

function writeShape(shape: Shape): object {
  const id = int(shape.id);
  const x = number(shape.x);
  const y = number(shape.y);
  if (shape instanceof Disc) return { kind: 'disc', id, x, y, radius: number(shape.radius) };
  if (shape instanceof Box) return { kind: 'box', id, x, y, width: number(shape.width), height: number(shape.height) };
  if (shape instanceof Label) return { kind: 'label', id, x, y, text: string(shape.text), bold: boolean(shape.bold) };
  if (shape instanceof Wire) return { kind: 'wire', id, x, y, joins: list(shape.joins).map(int) };
  return fail('Shape');
}

/** Writes the model by hand. */
export function writeDrawing(drawing: Drawing): object {
  if (!(drawing instanceof Drawing)) fail('Drawing');
  return { shapes: list(drawing.shapes).map(writeShape) };
}
