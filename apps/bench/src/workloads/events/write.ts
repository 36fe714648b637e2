import { boolean, fail, int, list, record, string, stringOrNull, untyped } from '../checks.js';
import { Actor, ApiEvent, EventPage } from './model.js';

function writeActor(value: Actor): object {
  if (!(value instanceof Actor)) fail('Actor');
  return { id: int(value.id), login: string(value.login), url: string(value.url) };
}

function writeEvent(value: ApiEvent): object {
  if (!(value instanceof ApiEvent)) fail('ApiEvent');
  return {
    id: string(value.id),
    type: string(value.type),
    created: int(value.created),
    actor: writeActor(value.actor),
    live: boolean(value.live),
    payload: untyped(value.payload),
    metadata: record(value.metadata, untyped),
  };
}

/** Writes the model by hand. */
export function writeEventPage(value: EventPage): object {
  if (!(value instanceof EventPage)) fail('EventPage');
  return { events: list(value.events).map(writeEvent), next: stringOrNull(value.next) };
}
