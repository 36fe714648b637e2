// The schema and the model agree.
import { field, marshal, model, safeUnmarshal, t } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';

const validator = (type, options?) => new Ajv2020({ allowUnionTypes: true }).compile(toJsonSchema(type, options));

/** Each piece of data gets the same verdict from the model and from its input schema. */
function expectVerdicts(type, accepted, refused) {
  const validate = validator(type, { direction: 'input' });
  for (const data of [...accepted, ...refused]) {
    const verdict = accepted.includes(data);
    expect([safeUnmarshal(type, data).ok, validate(data)], JSON.stringify(data)).toEqual([verdict, verdict]);
  }
}

describe('a flattened family', () => {
  @model({ discriminator: 'kind' })
  class Shape {
    @field(String) colour = 'red';
  }
  @model({ tag: 'circle' })
  class Circle extends Shape {
    @field(Number) radius!: number;
  }
  const circle = { kind: 'circle', radius: 1 };
  const wrong = [{ kind: 'square' }, { kind: 'circle' }, { kind: 'circle', radius: 'x' }];

  test('needs one of its tags', () => {
    class Layer {
      @field(Shape, { flatten: true }) shape!: Circle;
    }
    expectVerdicts(Layer, [circle], [{}, ...wrong]);
    for (const direction of [undefined, 'output'])
      expect([{}, ...wrong].filter((data) => validator(Layer, { direction })(data))).toEqual([]);
  });

  test('or no tag, if it is optional', () => {
    class Layer {
      @field(t.optional(Shape), { flatten: true }) shape?: Circle;
    }
    expectVerdicts(Layer, [circle, {}, { colour: 'blue' }], wrong);
  });

  test("is not brought into an optional part around it by a subclass's key alone", () => {
    class Style {
      @field(Shape, { flatten: true }) shape!: Circle;
      @field(t.optional(String)) font?: string;
    }
    class Layer {
      @field(t.optional(Style), { flatten: true }) style?: Style;
    }
    expectVerdicts(Layer, [circle, {}, { radius: 1 }], [{ font: 'serif' }, ...wrong]);
  });

  test("does not make one class's keys known to another", () => {
    @model({ tag: 'dot' })
    class Dot extends Shape {}
    @model({ unknownKeys: 'error' })
    class Layer {
      @field(t.optional(Shape), { flatten: true }) shape?: Dot;
    }
    expectVerdicts(Layer, [circle, { kind: 'dot' }, {}], [{ kind: 'dot', radius: 1 }, { radius: 1 }]);
  });
});

test("with format: 'plain', a bigint and a decimal are text, as marshal gives them", () => {
  class Account {
    @field(BigInt, { min: 0n }) id = 2n ** 64n;
    @field(t.decimal) balance = '1.50';
    @field(t.map(BigInt, t.nullable(BigInt))) links = new Map([[1n, 2n]]);
  }
  const output = toJsonSchema(Account, { format: 'plain', direction: 'output' });
  expect(output.properties).toMatchObject({
    id: { type: 'string', description: 'Expects at least 0.' },
    balance: { type: 'string' },
  });
  for (const direction of [undefined, 'input', 'output'])
    expect(validator(Account, { format: 'plain', direction })(marshal(new Account()))).toBe(true);
  expect(toJsonSchema(Account, { format: 'plain' }).properties.id.default).toBe('18446744073709551616');
  expect(toJsonSchema(BigInt, { direction: 'output' }).type).toBe('integer');
});

test('text that only holds a date or a time is no date', () => {
  const wrong = ['12:30', 'lunch at 12:30', '2030-05-17, or later', '2030-05-17x', 'May 17 09:30:00', '123456789012'];
  const midnights = ['2030-05-17', '2030-05-17T00:00Z', '2030-05-17T02:00+02:00', 'Fri, 17 May 2030 00:00:00 GMT'];
  const times = ['2030-05-17T09:30:00Z', 'Fri May 17 09:30:00 2030'];
  expectVerdicts(Date, [...midnights, ...times], wrong);
  expectVerdicts(t.dateOnly, midnights, [...wrong, ...times]);
});

describe('no default shows a secret', () => {
  class Login {
    @field(String) password = 'hunter2';
  }

  test('that is the initial value of a class which stands only in a secret field', () => {
    class Config {
      @field(t.array(Login), { secret: true }) logins = [];
    }
    expect(JSON.stringify(toJsonSchema(Config))).not.toContain('hunter2');
    expect(JSON.stringify(toJsonSchema(t.tuple(Config, Login)))).toContain('hunter2');
  });

  test('that lies behind an accessor', () => {
    class Db {
      @field(String, { secret: true }) password = 'hunter2';
    }
    class Service {
      @field(Db) accessor db = new Db();
    }
    class Config {
      @field(Service) service = new Service();
    }
    expect(JSON.stringify(toJsonSchema(Config))).not.toContain('hunter2');
  });
});

test('items that differ only in their kept keys are unique', () => {
  @model({ unknownKeys: 'keep' })
  class Open {
    @field(t.int) a = 0;
  }
  expectVerdicts(t.refine(t.array(Open), { uniqueItems: true }), [[{ b: 1 }, { b: 2 }]], [[{ b: 1 }, { b: 1 }]]);
});
