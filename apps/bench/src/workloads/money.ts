import { fail } from './checks.js';

/** A value that is written as text such as `12.50 EUR`. Every contender converts it with these two methods. */
export class Money {
  constructor(
    readonly cents: number,
    readonly currency: string,
  ) {}

  static parse(text: string): Money {
    const cents = Math.round(Number(text.slice(0, -4)) * 100);
    return Number.isSafeInteger(cents) ? new Money(cents, text.slice(-3)) : fail('an amount of money');
  }

  static format({ cents, currency }: Money): string {
    return `${Math.floor(cents / 100)}.${cents % 100 < 10 ? '0' : ''}${cents % 100} ${currency}`;
  }
}
