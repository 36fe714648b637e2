import { field, t } from '@objmap/core';

export default class SignUp {
  @field(String, { format: 'email' }) email!: string;
  @field(t.int, { min: 18 }) age!: number;

  // No message quotes it, and it is never written.
  @field(String, { minLength: 12, secret: true, skip: 'marshal' })
  password!: string;

  @field(t.array(String), { maxItems: 3, uniqueItems: true })
  topics: string[] = [];
}
