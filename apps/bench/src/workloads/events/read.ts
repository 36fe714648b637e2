import { boolean, int, list, object, record, string, stringOrNull, untyped } from '../checks.js';
import { Actor, ApiEvent, EventPage } from './model.js';

function readActor(input: unknown): Actor {
  const data = object(input);
  const value = new Actor();
  value.id = int(data.id);
  value.login = string(data.login);
  value.url = string(data.url);
  return value;
}

function readEvent(input: unknown): ApiEvent {
  const data = object(input);
  const value = new ApiEvent();
  value.id = string(data.id);
  value.type = string(data.type);
  value.created = int(data.created);
  value.actor = readActor(data.actor);
  value.live = boolean(data.live);
  value.payload = untyped(data.payload);
  value.metadata = record(data.metadata, untyped);
  return value;
}

/** Reads the model by hand. */
export function readEventPage(input: unknown): EventPage {
  const data = object(input);
  const value = new EventPage();
  value.events = list(data.events).map(readEvent);
  value.next = stringOrNull(data.next);
  return value;
}
