// A border as GeoJSON: few objects, and many pairs of numbers.
import { field, t } from '@objmap/core';

/** What a feature is called. */
export class Properties {
  @field(String) name!: string;
}

/** A polygon, as rings of points. */
export class Geometry {
  @field(String) type!: string;
  @field(t.array(t.array(t.tuple(Number, Number)))) coordinates!: [number, number][][];
}

/** A named shape. */
export class Feature {
  @field(String) type!: string;
  @field(Properties) properties!: Properties;
  @field(Geometry) geometry!: Geometry;
}

/** The document. */
export class FeatureCollection {
  @field(String) type!: string;
  @field(t.array(Feature)) features!: Feature[];
}
