import { field, model, t } from '@objmap/core';

@model({ discriminator: 'kind' })
abstract class Shape {
  @field(Number)
  get area() {
    return this.measure();
  }

  abstract measure(): number;
}

@model({ tag: 'disc' })
export class Disc extends Shape {
  @field(Number) radius!: number;

  measure() {
    return Math.PI * this.radius ** 2;
  }
}

@model({ tag: 'square' })
export class Square extends Shape {
  @field(Number) side!: number;

  measure() {
    return this.side ** 2;
  }
}

export default t.array(Shape);
