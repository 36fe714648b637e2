import { field, model, t } from '@objmap/core';

@model({ discriminator: 'kind' })
export abstract class Shape {
  @field(t.optional(String)) label?: string;
}

@model({ tag: 'disc' })
export class Disc extends Shape {
  @field(Number) r!: number;
}

@model({ tag: 'box' })
export class Box extends Shape {
  @field(Number) side!: number;
}
