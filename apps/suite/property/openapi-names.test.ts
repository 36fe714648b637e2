import { field, hook, model, t } from '@objmap/core';
import { toJsonSchema, toOpenApiSchemas } from '@objmap/core/schema';
import { describe, expect, test } from 'vitest';

const path = (name) => `#/components/schemas/${name}`;
const ref = (name) => ({ $ref: path(name) });

enum Level {
  Low,
  High,
}

describe('a named type', () => {
  test.each(['3.0', '3.1'])('is a reference wherever it is used, in OpenAPI %s', (version) => {
    class Box {
      @field(t.unknown) content: unknown;
    }
    class Task {
      @field(t.enum(Level)) level!: Level;
      @field(t.array(t.enum(Level))) levels!: Level[];
      @field(t.optional(t.union(String, Number))) id?: string | number;
      @field(t.generic(Box, { content: String })) box!: Box;
      @field(t.map(t.enum(Level), String)) notes!: Map<Level, string>;
    }
    const types = {
      Task,
      Level: t.enum(Level),
      Id: t.union(String, Number),
      TextBox: t.generic(Box, { content: String }),
      Text: String,
    };
    const schemas = toOpenApiSchemas(types, { version, direction: 'output' });
    expect(Object.keys(schemas)).toEqual(Object.keys(types));
    expect(schemas.Level).toEqual({ type: 'string', enum: ['Low', 'High'] });
    expect(schemas.Task.properties).toEqual({
      level: ref('Level'),
      levels: { type: 'array', items: ref('Level') },
      id: ref('Id'),
      box: ref('TextBox'),
      notes: {
        type: 'object',
        ...(version === '3.1' && { propertyNames: schemas.Level }),
        additionalProperties: { type: 'string' },
      },
    });
  });

  test('may contain itself', () => {
    const Tree = t.union(
      String,
      t.array(() => Tree),
      () => Branch,
    );
    class Branch {
      @field(Tree) child: unknown;
    }
    const schemas = toOpenApiSchemas({ Branch, Tree });
    expect(Object.keys(schemas)).toEqual(['Branch', 'Tree']);
    expect(schemas.Branch.properties.child).toEqual(ref('Tree'));
    expect(schemas.Tree).toEqual({ anyOf: [{ type: 'string' }, { type: 'array', items: ref('Tree') }, ref('Branch')] });
  });

  test('stays in place where a hook gives it other data', () => {
    const When = t.union(Date, Boolean);
    @model({ mixins: [hook(Date, { from: Number, marshal: Number, unmarshal: (time) => new Date(time) })] })
    class Alarm {
      @field(When) when: unknown;
    }
    const { when } = toOpenApiSchemas({ Alarm, When }).Alarm.properties;
    expect(when.anyOf).toContainEqual({ type: 'number' });
  });
});

describe('a family of subclasses', () => {
  @model({ discriminator: 'kind' })
  abstract class Shape {}
  @model({ tag: 'circle' })
  class Circle extends Shape {}
  @model({ tag: 2 })
  class Square extends Shape {}
  @model({ fallback: true })
  class Other extends Shape {}

  test('has a discriminator in OpenAPI, which maps each tag to its class under its name', () => {
    const schemas = toOpenApiSchemas({ Shape, Round: Circle }, { direction: 'output' });
    expect(schemas.Shape.discriminator).toEqual({
      propertyName: 'kind',
      mapping: { circle: path('Round'), 2: path(Square.name) },
    });
    expect(Object.keys(schemas)).toContain(Other.name);
    expect(schemas.Round.discriminator).toBeUndefined();
  });

  test('has none in JSON Schema', () => {
    expect(JSON.stringify(toJsonSchema(Shape))).not.toContain('discriminator');
  });
});
