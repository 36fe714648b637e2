// A list of four subclasses, told apart by a tag. The tag is a field too, since most peers need it to be one.
import { field, model, t } from '@objmap/core';

/** What every shape has. */
@model({ discriminator: 'kind' })
export abstract class Shape {
  @field(t.int) id!: number;
  @field(Number) x!: number;
  @field(Number) y!: number;
}

/** A filled circle. */
@model({ tag: 'disc' })
export class Disc extends Shape {
  @field(t.literal('disc')) readonly kind = 'disc' as const;
  @field(Number) radius!: number;
}

/** A rectangle. */
@model({ tag: 'box' })
export class Box extends Shape {
  @field(t.literal('box')) readonly kind = 'box' as const;
  @field(Number) width!: number;
  @field(Number) height!: number;
}

/** A line of text. */
@model({ tag: 'label' })
export class Label extends Shape {
  @field(t.literal('label')) readonly kind = 'label' as const;
  @field(String) text!: string;
  @field(Boolean) bold!: boolean;
}

/** A line that joins other shapes. */
@model({ tag: 'wire' })
export class Wire extends Shape {
  @field(t.literal('wire')) readonly kind = 'wire' as const;
  @field(t.array(t.int)) joins!: number[];
}

/** The document. */
export class Drawing {
  @field(t.array(Shape)) shapes!: Shape[];
}
