// A catalogue of concerts: many small objects, short lists, and records keyed by id.
import { field, t } from '@objmap/core';

/** An event, which has performances. */
export class Show {
  @field(t.nullable(String)) description!: string | null;
  @field(t.int) id!: number;
  @field(t.nullable(String)) logo!: string | null;
  @field(String) name!: string;
  @field(t.array(t.int)) subTopicIds!: number[];
  @field(t.nullable(String)) subjectCode!: string | null;
  @field(t.nullable(String)) subtitle!: string | null;
  @field(t.array(t.int)) topicIds!: number[];
}

/** The price of a seat category for an audience. */
export class Price {
  @field(t.int) amount!: number;
  @field(t.int) audienceSubCategoryId!: number;
  @field(t.int) seatCategoryId!: number;
}

/** A part of the hall. */
export class Area {
  @field(t.int) areaId!: number;
  @field(t.array(t.int)) blockIds!: number[];
}

/** Areas that share a price. */
export class SeatCategory {
  @field(t.array(Area)) areas!: Area[];
  @field(t.int) seatCategoryId!: number;
}

/** One date of a show. */
export class Performance {
  @field(t.int) eventId!: number;
  @field(t.int) id!: number;
  @field(t.nullable(String)) logo!: string | null;
  @field(t.nullable(String)) name!: string | null;
  @field(t.array(Price)) prices!: Price[];
  @field(t.array(SeatCategory)) seatCategories!: SeatCategory[];
  @field(t.nullable(String)) seatMapImage!: string | null;
  @field(t.int) start!: number;
  @field(String) venueCode!: string;
}

/** The document. */
export class Catalog {
  @field(t.record(String)) areaNames!: Record<string, string>;
  @field(t.record(String)) audienceSubCategoryNames!: Record<string, string>;
  @field(t.record(String)) blockNames!: Record<string, string>;
  @field(t.record(Show)) events!: Record<string, Show>;
  @field(t.array(Performance)) performances!: Performance[];
  @field(t.record(String)) seatCategoryNames!: Record<string, string>;
  @field(t.record(String)) subTopicNames!: Record<string, string>;
  @field(t.record(String)) subjectNames!: Record<string, string>;
  @field(t.record(String)) topicNames!: Record<string, string>;
  @field(t.record(t.array(t.int))) topicSubTopics!: Record<string, number[]>;
  @field(t.record(String)) venueNames!: Record<string, string>;
}
