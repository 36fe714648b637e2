// Checks across fields that put their issues at a field's key.
import { afterUnmarshal, DeclarationError, field, invalid, model, t, unmarshal, view } from '@objmap/core';
import { yaml } from '@objmap/yaml';
import { expect, test } from 'vitest';
import { expectReadIssues, thrown } from '../support/formats.js';

@model({ rename: 'snake_case' })
class Booking {
  @field(t.int) firstDay!: number;
  @field(t.int, { aliases: ['until'] }) lastDay!: number;
  @field(t.int) guestCount = 1;

  @afterUnmarshal()
  check(ctx) {
    if (this.lastDay < this.firstDay) ctx.report('lastDay', 'is before the first day');
    if (this.guestCount > (ctx.context?.beds ?? 2)) ctx.report('guestCount', 'too many guests');
  }
}

class Stay extends Booking {
  @afterUnmarshal()
  checkLength({ report }) {
    report('firstDay', 'closed');
    if (this.firstDay === 0) throw new Error('no such day');
  }
}

test('each report is an issue at the key that the data has, or would have', () => {
  expectReadIssues(
    t.array(Booking),
    [{ first_day: 2, last_day: 1, guest_count: 3 }],
    [
      ['value', 0, 'last_day'],
      ['value', 0, 'guest_count'],
    ],
  );
  expectReadIssues(Booking, { first_day: 2, until: 1 }, [['value', 'until']]);
  expectReadIssues(Booking, { first_day: 1, until: 1 }, [['value', 'guest_count']], { context: { beds: 0 } });
});

test('the issue has its message and its line', () => {
  expect(() => yaml.decode(Booking, 'first_day: 2\nlast_day: 1\n')).toThrow('2:11 last_day: is before the first day');
  expect(invalid(view(Booking, { first_day: 2, last_day: 1 }))).toEqual({ last_day: 'is before the first day' });
});

test('later methods still run, and a throw keeps the reports before it', () => {
  expectReadIssues(Stay, { first_day: 2, last_day: 1 }, [
    ['value', 'last_day'],
    ['value', 'first_day'],
  ]);
  expectReadIssues(Stay, { first_day: 0, last_day: 1 }, [['value', 'first_day'], ['hook']]);
});

test('a property that is no field is a wrong declaration', () => {
  class Typo {
    @field(t.int) count = 0;
    @afterUnmarshal() check(ctx) {
      ctx.report('cuont', 'wrong');
    }
  }
  expect(thrown(DeclarationError, () => unmarshal(Typo, {})).message).toMatch(/Typo.*"cuont".*did you mean "count"/);
});

test('a field that the call does not map is reported at the object', () => {
  class Hidden {
    @field(t.int) shown = 0;
    unmarked = 0;
    @afterUnmarshal() check(ctx) {
      ctx.report('unmarked', 'wrong');
    }
  }
  expectReadIssues(Hidden, {}, [['value']], { optIn: true });
});
