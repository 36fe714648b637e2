// Files in the dialects that give meaning to their own tags, each through a model that knows only a part of it.
import { field, hook, model, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { Tagged, yaml } from './index.js';

const codec = yaml.with({ tags: 'keep', unknownKeys: 'keep' });

/** Reads a text with the yaml library alone, and shows each tag as an object. */
function withTagsShown(text) {
  const tags = [...new Set(text.match(/!\w+/g))];
  const customTags = tags.flatMap((tag) => [
    { tag, resolve: (value) => ({ [tag]: value }) },
    ...['seq', 'map'].map((collection) => ({ tag, collection, resolve: (node) => ({ [tag]: node.toJSON() }) })),
  ]);
  return parse(text, { customTags, merge: true });
}

function expectNothingLost(type, text) {
  const expected = withTagsShown(text);
  expect(withTagsShown(codec.encode(codec.decode(type, text), { type }))).toEqual(expected);
  expect(withTagsShown(yaml.encode(codec.decode(t.unknown, text)))).toEqual(expected);
}

test('a CloudFormation template', () => {
  class Resource {
    @field(String) Type!: string;
    @field(t.record(t.unknown)) Properties = {};
  }
  class Template {
    @field(String) AWSTemplateFormatVersion!: string;
    @field(t.record(Tagged)) Conditions!: Record<string, Tagged>;
    @field(t.record(Resource)) Resources!: Record<string, Resource>;
  }
  const text = `AWSTemplateFormatVersion: 2010-09-09
Conditions:
  IsLive:
    !And
      - !Equals [!Ref Stage, live]
      - !Not [!Condition IsTrial]
Resources:
  Worker:
    Type: AWS::EC2::Instance
    Properties:
      AvailabilityZone: !Select
        - 0
        - !GetAZs
      KeyName: !If [IsLive, !Ref "AWS::NoValue", !Ref AWS::StackName]
      UserData: !Base64
        Fn::Sub: |
          # start
          echo \${Stage}
Outputs:
  Address:
    Value: !GetAtt Worker.PublicIp
`;
  const { Conditions, Resources } = codec.decode(Template, text);
  expect(Conditions.IsLive.value[0]).toStrictEqual(new Tagged('!Equals', [new Tagged('!Ref', 'Stage'), 'live']));
  expect(Resources.Worker.Properties.AvailabilityZone.value[0]).toBe(0);
  expectNothingLost(Template, text);
});

test("Home Assistant's configuration", () => {
  @model({ rename: 'snake_case' })
  class Home {
    @field(t.union(Number, Tagged)) latitude!: number | Tagged;
    @field(String) timeZone!: string;
  }
  class Configuration {
    @field(Home) homeassistant!: Home;
  }
  const text = `default_config:
homeassistant:
  latitude: !secret home_latitude
  time_zone: Europe/Oslo
  packages: !include_dir_named packages/
automation garden: !include automations/garden.yaml
recorder:
  db_url: !env_var DB_URL sqlite:///home.db
  purge_keep_days: !input days
`;
  expect(codec.decode(Configuration, text).homeassistant.latitude).toStrictEqual(
    new Tagged('!secret', 'home_latitude'),
  );
  expectNothingLost(Configuration, text);

  const Secrets = hook(Number, { from: Tagged, unmarshal: ({ value }) => ({ home_latitude: 59.9 })[value] });
  expect(codec.decode(Configuration, text, { mixins: [Secrets] }).homeassistant.latitude).toBe(59.9);
});

test("GitLab's pipeline", () => {
  const Script = t.union(t.array(t.union(String, Tagged)), Tagged);
  const Pipeline = t.record(t.object({ script: Script }));
  const text = `.prepare: &prepare
  script: [npm ci]
  rules:
    - if: $CI_COMMIT_TAG
check:
  <<: *prepare
  script:
    - !reference [.prepare, script]
    - npm test
publish:
  script: !reference [check, script]
  rules: !reference [.prepare, rules]
`;
  expect(codec.decode(Pipeline, text).check.script).toStrictEqual([
    new Tagged('!reference', ['.prepare', 'script']),
    'npm test',
  ]);
  expectNothingLost(Pipeline, text);
});
