// Each class holds one mistake. types.test.ts reads what the compiler says of it.
import { field, marshalFor, t, unmarshalFor } from '@objmap/core';

export class OtherType {
  @field(String) n!: number;
}

export class OptionalField {
  @field(String) note?: string;
}

export class UnannotatedLiteral {
  @field(t.literal('debug', 'info')) level = 'info';
}

export class NullableType {
  @field(t.nullable(String)) note!: string;
}

export class OtherElement {
  @field(t.array(String)) list!: number[];
}

export class UnknownOption {
  @field(t.int, { requird: true }) n!: number;
}

export class OtherDefault {
  @field(t.int, { default: 'one' }) n!: number;
}

export class HookParameter {
  @marshalFor(Date) write(text: string) {
    return text;
  }
}

export class HookResult {
  @unmarshalFor(Date, { from: t.number }) read(n: number) {
    return n;
  }
}

enum Role {
  Admin = 'admin',
}

export class EnumAsType {
  @field(Role) role!: Role;
}

export class EnumWithOptions {
  @field(Role, { name: 'r' }) role!: Role;
}

export class EnumInList {
  @field(t.array(Role)) roles!: Role[];
}

export class ListAsType {
  @field([OtherType]) list!: OtherType[];
}

export class UnsuitedConstraint {
  @field(t.int, { minLength: 1 }) n!: number;
}

export class BareArray {
  @field(Array) list!: string[];
}

export class ListAsEnum {
  size = t.enum(['s', 'm']);
}
