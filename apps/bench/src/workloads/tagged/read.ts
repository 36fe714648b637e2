import { boolean, fail, int, list, number, object, string } from '../checks.js';
import { Box, Disc, Drawing, Label, type Shape, Wire } from './model.js';

function readShape(input: unknown): Shape {
  const data = object(input);
  switch (data.kind) {
    case 'disc': {
      const disc = new Disc();
      disc.id = int(data.id);
      disc.x = number(data.x);
      disc.y = number(data.y);
      disc.radius = number(data.radius);
      return disc;
    }
    case 'box': {
      const box = new Box();
      box.id = int(data.id);
      box.x = number(data.x);
      box.y = number(data.y);
      box.width = number(data.width);
      box.height = number(data.height);
      return box;
    }
    case 'label': {
      const label = new Label();
      label.id = int(data.id);
      label.x = number(data.x);
      label.y = number(data.y);
      label.text = string(data.text);
      label.bold = boolean(data.bold);
      return label;
    }
    case 'wire': {
      const wire = new Wire();
      wire.id = int(data.id);
      wire.x = number(data.x);
      wire.y = number(data.y);
      wire.joins = list(data.joins).map(int);
      return wire;
    }
    default:
      return fail('a known kind');
  }
}

/** Reads the model by hand. */
export function readDrawing(input: unknown): Drawing {
  const drawing = new Drawing();
  drawing.shapes = list(object(input).shapes).map(readShape);
  return drawing;
}
