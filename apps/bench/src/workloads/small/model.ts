// A flat object, of the size of a request body.
import { field, t } from '@objmap/core';

/** A user of a service. */
export class Account {
  @field(t.int) id!: number;
  @field(String) name!: string;
  @field(String) email!: string;
  @field(Boolean) active!: boolean;
  @field(Number) score!: number;
  @field(t.int) logins!: number;
  @field(t.array(String)) roles!: string[];
  @field(t.optional(String)) note?: string;
}
