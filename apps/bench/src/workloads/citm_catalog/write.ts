import { fail, int, list, record, string, stringOrNull } from '../checks.js';
import { Area, Catalog, Performance, Price, SeatCategory, Show } from './model.js';

function writeShow(value: Show): object {
  if (!(value instanceof Show)) fail('Show');
  return {
    description: stringOrNull(value.description),
    id: int(value.id),
    logo: stringOrNull(value.logo),
    name: string(value.name),
    subTopicIds: list(value.subTopicIds).map(int),
    subjectCode: stringOrNull(value.subjectCode),
    subtitle: stringOrNull(value.subtitle),
    topicIds: list(value.topicIds).map(int),
  };
}

function writePrice(value: Price): object {
  if (!(value instanceof Price)) fail('Price');
  return {
    amount: int(value.amount),
    audienceSubCategoryId: int(value.audienceSubCategoryId),
    seatCategoryId: int(value.seatCategoryId),
  };
}

function writeArea(value: Area): object {
  if (!(value instanceof Area)) fail('Area');
  return { areaId: int(value.areaId), blockIds: list(value.blockIds).map(int) };
}

function writeSeatCategory(value: SeatCategory): object {
  if (!(value instanceof SeatCategory)) fail('SeatCategory');
  return { areas: list(value.areas).map(writeArea), seatCategoryId: int(value.seatCategoryId) };
}

function writePerformance(value: Performance): object {
  if (!(value instanceof Performance)) fail('Performance');
  return {
    eventId: int(value.eventId),
    id: int(value.id),
    logo: stringOrNull(value.logo),
    name: stringOrNull(value.name),
    prices: list(value.prices).map(writePrice),
    seatCategories: list(value.seatCategories).map(writeSeatCategory),
    seatMapImage: stringOrNull(value.seatMapImage),
    start: int(value.start),
    venueCode: string(value.venueCode),
  };
}

/** Writes the model by hand. */
export function writeCatalog(value: Catalog): object {
  if (!(value instanceof Catalog)) fail('Catalog');
  return {
    areaNames: record(value.areaNames, string),
    audienceSubCategoryNames: record(value.audienceSubCategoryNames, string),
    blockNames: record(value.blockNames, string),
    events: record(value.events, writeShow),
    performances: list(value.performances).map(writePerformance),
    seatCategoryNames: record(value.seatCategoryNames, string),
    subTopicNames: record(value.subTopicNames, string),
    subjectNames: record(value.subjectNames, string),
    topicNames: record(value.topicNames, string),
    topicSubTopics: record(value.topicSubTopics, (item) => list(item).map(int)),
    venueNames: record(value.venueNames, string),
  };
}
