import { int, list, object, record, string, stringOrNull } from '../checks.js';
import { Area, Catalog, Performance, Price, SeatCategory, Show } from './model.js';

function readShow(input: unknown): Show {
  const data = object(input);
  const value = new Show();
  value.description = stringOrNull(data.description);
  value.id = int(data.id);
  value.logo = stringOrNull(data.logo);
  value.name = string(data.name);
  value.subTopicIds = list(data.subTopicIds).map(int);
  value.subjectCode = stringOrNull(data.subjectCode);
  value.subtitle = stringOrNull(data.subtitle);
  value.topicIds = list(data.topicIds).map(int);
  return value;
}

function readPrice(input: unknown): Price {
  const data = object(input);
  const value = new Price();
  value.amount = int(data.amount);
  value.audienceSubCategoryId = int(data.audienceSubCategoryId);
  value.seatCategoryId = int(data.seatCategoryId);
  return value;
}

function readArea(input: unknown): Area {
  const data = object(input);
  const value = new Area();
  value.areaId = int(data.areaId);
  value.blockIds = list(data.blockIds).map(int);
  return value;
}

function readSeatCategory(input: unknown): SeatCategory {
  const data = object(input);
  const value = new SeatCategory();
  value.areas = list(data.areas).map(readArea);
  value.seatCategoryId = int(data.seatCategoryId);
  return value;
}

function readPerformance(input: unknown): Performance {
  const data = object(input);
  const value = new Performance();
  value.eventId = int(data.eventId);
  value.id = int(data.id);
  value.logo = stringOrNull(data.logo);
  value.name = stringOrNull(data.name);
  value.prices = list(data.prices).map(readPrice);
  value.seatCategories = list(data.seatCategories).map(readSeatCategory);
  value.seatMapImage = stringOrNull(data.seatMapImage);
  value.start = int(data.start);
  value.venueCode = string(data.venueCode);
  return value;
}

/** Reads the model by hand. */
export function readCatalog(input: unknown): Catalog {
  const data = object(input);
  const value = new Catalog();
  value.areaNames = record(data.areaNames, string);
  value.audienceSubCategoryNames = record(data.audienceSubCategoryNames, string);
  value.blockNames = record(data.blockNames, string);
  value.events = record(data.events, readShow);
  value.performances = list(data.performances).map(readPerformance);
  value.seatCategoryNames = record(data.seatCategoryNames, string);
  value.subTopicNames = record(data.subTopicNames, string);
  value.subjectNames = record(data.subjectNames, string);
  value.topicNames = record(data.topicNames, string);
  value.topicSubTopics = record(data.topicSubTopics, (item) => list(item).map(int));
  value.venueNames = record(data.venueNames, string);
  return value;
}
