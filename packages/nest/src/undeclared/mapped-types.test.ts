import 'reflect-metadata';
import { ApiProperty, IntersectionType, OmitType, PartialType, PickType } from '@nestjs/swagger';
import { field } from '@objmap/core';
import { Allow, IsEmail } from 'class-validator';
import { expect, test } from 'vitest';
import { refuseMappedType } from './mapped-types.js';

class User {
  @ApiProperty() @field(String) name!: string;
  @ApiProperty() @field(String) password!: string;
}
class CreateUser {
  @IsEmail() email!: string;
}
class UserProfile {
  @ApiProperty() name!: string;
}
class UserDraft {}

/** As older versions of Swagger name it. */
const withoutSource = (mapped) => Object.defineProperty(mapped, 'name', { value: 'PartialTypeClass' });

test.each([
  PartialType(User),
  PickType(User, ['name']),
  PartialType(OmitType(User, ['name', 'password'])),
  PartialType(IntersectionType(CreateUser, User)),
])('a mapped type of a declared class is refused: %o', (mapped) => {
  expect(() => refuseMappedType(class Update extends mapped {})).toThrow(/Update: .*partialClass\(User\)/);
});

test.each([
  PartialType(CreateUser),
  PartialType(UserDraft),
  OmitType(UserProfile, ['name']),
  IntersectionType(CreateUser, UserProfile),
  class PartialUser {},
])("a class is accepted whose name only holds a declared one's: %o", (mapped) => {
  expect(() => refuseMappedType(mapped)).not.toThrow();
});

test('a mapped type that does not name its source is refused if it has copied nothing', () => {
  class Login {
    @field(String) name!: string;
  }
  class Unchecked {
    @Allow() name!: string;
  }
  expect(() => refuseMappedType(withoutSource(PartialType(Login)))).toThrow('use partialClass');
  expect(() => refuseMappedType(withoutSource(PartialType(Unchecked)))).not.toThrow();
});
