// A page of events from a web API. Each has a typed envelope, and a payload whose shape the model leaves open.
import { field, t } from '@objmap/core';

/** Who caused an event. */
export class Actor {
  @field(t.int) id!: number;
  @field(String) login!: string;
  @field(String) url!: string;
}

/** One thing that happened. */
export class ApiEvent {
  @field(String) id!: string;
  @field(String) type!: string;
  @field(t.int) created!: number;
  @field(Actor) actor!: Actor;
  @field(Boolean) live!: boolean;
  @field(t.unknown) payload: unknown;
  @field(t.record(t.unknown)) metadata!: Record<string, unknown>;
}

/** The document. */
export class EventPage {
  @field(t.array(ApiEvent)) events!: ApiEvent[];
  @field(t.nullable(String)) next!: string | null;
}
