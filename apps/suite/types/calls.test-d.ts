import {
  createMapper,
  describeModel,
  field,
  type Issue,
  invalid,
  MappingError,
  marshal,
  type ObjmapError,
  safeUnmarshal,
  t,
  unmarshal,
  view,
  viewClass,
} from '@objmap/core';
import { JsonClass, json } from '@objmap/json';
import { MsgpackClass, msgpack } from '@objmap/msgpack';
import { YamlClass, yaml } from '@objmap/yaml';
import { expectTypeOf } from 'vitest';

class Part {
  sku = '';
  tags: string[] = [];
  label() {
    return this.sku;
  }
}
const part = new Part();

// Mapping gives the declared type, and `unknown` where there is none.
expectTypeOf(marshal(part)).toBeUnknown();
expectTypeOf(createMapper({ coerce: true }).with({ jit: false }).unmarshal(t.array(Part), [])).toEqualTypeOf<Part[]>();
expectTypeOf(describeModel(Part).fields).not.toBeAny();
const result = safeUnmarshal(Part, {});
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Part>();
else {
  expectTypeOf(result.error).toExtend<ObjmapError>();
  if (result.error instanceof MappingError) expectTypeOf(result.error.issues).toEqualTypeOf<readonly Issue[]>();
}
unmarshal(Part, {}, { onWarning: (issue) => expectTypeOf(issue).toEqualTypeOf<Issue>() });
// @ts-expect-error there is no value before `ok` is checked
safeUnmarshal(Part, {}).value;
// @ts-expect-error an unknown option
marshal(part, { skipNul: true });
// @ts-expect-error an unknown mode
unmarshal(Part, {}, { unknownKeys: 'die' });

// Codecs
expectTypeOf(json.encode(part, { pretty: false, sortedKeys: (a, b) => a.localeCompare(b) })).toEqualTypeOf<string>();
expectTypeOf(yaml.with({ rename: 'kebab-case' }).update('', part)).toEqualTypeOf<string>();
yaml.with({ tags: 'keep' }).edit(Part, '', (value, replace) => {
  expectTypeOf(value).toEqualTypeOf<Part>();
  // @ts-expect-error the new root must be a Part
  replace(1);
});
expectTypeOf(json.editAll(Part, '', (all) => expectTypeOf(all).toEqualTypeOf<Part[]>())).toEqualTypeOf<string>();
expectTypeOf(msgpack.encodeAll([part])).toExtend<Uint8Array>();
expectTypeOf(json.decode(t.unknown, '')).toBeUnknown();
expectTypeOf(yaml.decode(Part, new Uint8Array())).toEqualTypeOf<Part>();
expectTypeOf(msgpack.decodeAll(Part, new ArrayBuffer(0))).toEqualTypeOf<Part[]>();
for await (const each of json.decodeStream(Part, new Blob([]).stream())) expectTypeOf(each).toEqualTypeOf<Part>();
for await (const each of yaml.decodeStream(Part, process.stdin)) expectTypeOf(each).toEqualTypeOf<Part>();
for await (const chunk of json.encodeStream([part])) expectTypeOf(chunk).toEqualTypeOf<string>();
new Response(msgpack.encode(part));
// @ts-expect-error JSON's option
msgpack.encode(part, { pretty: true });
// @ts-expect-error MessagePack is not text
msgpack.decode(Part, 'text');
// @ts-expect-error MessagePack has no layout to keep
msgpack.update;

// Class mixins
class Config extends JsonClass(YamlClass(MsgpackClass(Part)), { pretty: false, optIn: true }) {
  @field(t.int) port = 80;
}
class Local extends Config {
  debug = true;
}
class Bare extends JsonClass() {
  n = 0;
}
expectTypeOf(Config.fromJson('')).toEqualTypeOf<Config>();
expectTypeOf(Local.fromYaml('')).toEqualTypeOf<Local>();
expectTypeOf(Local.fromMsgpack(new Uint8Array()).sku).toEqualTypeOf<string>();
expectTypeOf(Bare.fromJson('', { jsonc: true }).n).toEqualTypeOf<number>();
expectTypeOf(new Local().toJson({ spacing: 4 })).toEqualTypeOf<string>();
expectTypeOf(new Local().toMsgpack()).toExtend<Uint8Array>();
expectTypeOf(unmarshal(Local, {})).toEqualTypeOf<Local>();
// @ts-expect-error that mixin is not there
Bare.fromYaml('');
// @ts-expect-error JSON's option
new Local().toYaml({ jsonc: true });
// @ts-expect-error the base takes no argument
new Local(1);

// Views
class Asset extends viewClass({ size: t.int }) {}
class Release extends viewClass({
  tag: String,
  downloads: t.coerce(t.int),
  assets: t.array(Asset),
  parts: t.record(Part),
  note: t.optional(String),
  body: { type: String, name: 'body_md', default: '(none)', doc: 'Release notes' },
}) {
  get isEmpty() {
    return this.assets.length === 0;
  }
}
const release = new Release({}, { coerce: true });
expectTypeOf(release.tag).toEqualTypeOf<string>();
expectTypeOf(release.downloads).toEqualTypeOf<number>();
expectTypeOf(release.body).toEqualTypeOf<string>();
expectTypeOf(release.note).toEqualTypeOf<string | undefined>();
expectTypeOf(release.isEmpty).toEqualTypeOf<boolean>();
expectTypeOf(release.assets[0]?.size).toEqualTypeOf<number | undefined>();
expectTypeOf(release.parts.a?.label()).toEqualTypeOf<string | undefined>();
expectTypeOf(release.invalid()).not.toBeAny();
expectTypeOf(json.decode(Release, '')).toEqualTypeOf<Release>();
// @ts-expect-error a misspelled key
release.tga;
// @ts-expect-error read-only
release.tag = 'v2';
// @ts-expect-error read-only
release.assets.pop();
// @ts-expect-error a default of another type
viewClass({ n: { type: t.int, default: 'none' } });

const lazy = view(Part, {});
expectTypeOf(lazy.label()).toEqualTypeOf<string>();
expectTypeOf(invalid(lazy)).toEqualTypeOf<ReturnType<Release['invalid']>>();
// @ts-expect-error read-only
lazy.sku = 'a';
// @ts-expect-error read-only
lazy.tags.push('a');
