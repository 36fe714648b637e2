import type { Issue } from '@objmap/core';
import { getKey, isPlain, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { dataOf } from './text.js';
import { allIn, type Variable } from './variables.js';

/** Variables by their names, such as `process.env`. */
export type Env = Readonly<Record<string, string | undefined>>;

/** Text that should have been JSON is not quoted, because nothing tells which part of it is a secret field's. */
function withoutText(issue: Issue): Issue {
  const { received, message } = issue;
  if (issue.code !== 'type' || !received?.startsWith('"')) return issue;
  const description = 'text that is not JSON';
  return { ...issue, received: description, message: message.replace(received, description) };
}

/** The variables that are set, each given to the part of the settings that takes it. */
export class Environment {
  /** The names under the prefix that nothing takes. */
  readonly unknownNames: string[] = [];
  private readonly texts = new Map<Variable, string>();
  private readonly entries = new Map<Variable, [key: string, text: string][]>();
  private readonly emptySections = new Set<Variable>();

  constructor(
    private readonly root: Variable,
    env: Env,
  ) {
    const all = allIn(root);
    const records = all.filter(({ entries }) => entries).sort((a, b) => b.prefix.length - a.prefix.length);
    for (const [name, value] of Object.entries(env)) {
      if (value === undefined || !name.startsWith(root.prefix)) continue;
      const text = String(value);
      const named = all.filter((each) => each.name === name);
      const owner = named.find((each) => each.takesAnyText) ?? named.find(() => /^\s*(\{|$)/.test(text));
      const record = records.find(
        ({ prefix, fields }) => name.startsWith(prefix) && !fields.has(name.slice(prefix.length)),
      );
      if (owner) {
        if (text !== '' || owner.takesEmptyText) this.texts.set(owner, text);
      } else if (record) {
        const entries = this.entries.get(record) ?? [];
        entries.push([name.slice(record.prefix.length), text]);
        this.entries.set(record, entries);
      } else this.unknownNames.push(name);
    }
  }

  /** The variables as plain data. */
  data(): unknown {
    return this.dataAt(this.root, undefined) ?? {};
  }

  /**
   * A class or a record has no variable of its own that could be missing. This adds those that some issues miss to the
   * data, as empty objects, and says whether there were any.
   */
  addMissingSections(issues: readonly Issue[]): boolean {
    const count = this.emptySections.size;
    for (const { code, path } of issues) {
      const section = path.reduce<Variable | undefined>((outer, key) => outer?.fields.get(key as string), this.root);
      if (code === 'missing' && section && !section.takesAnyText) this.emptySections.add(section);
    }
    return this.emptySections.size > count;
  }

  /** The same issue, with a variable's name in place of the path that leads to it. */
  named(issue: Issue): Issue {
    let [variable, depth] = [this.root, 0];
    let [owner, ownerDepth] = [this.root, 0];
    for (const key of issue.path) {
      const field = variable.fields.get(key as string);
      const isEntry = !field && this.entries.get(variable)?.some(([entry]) => entry === key);
      if (isEntry) return { ...issue, path: [variable.prefix + key, ...issue.path.slice(depth + 1)] };
      if (!field) break;
      [variable, depth] = [field, depth + 1];
      // Inside JSON text, a value belongs to the variable that holds the text.
      if (!this.texts.has(owner) || this.texts.has(field)) [owner, ownerDepth] = [field, depth];
    }
    if (owner === this.root) return issue;
    const path = [owner.name, ...issue.path.slice(ownerDepth)];
    return { ...(this.hasBrokenJson(owner) ? withoutText(issue) : issue), path };
  }

  private hasBrokenJson(variable: Variable): boolean {
    const text = this.texts.get(variable);
    return variable.spelling === 'json' && text !== undefined && dataOf(text, 'json') === text;
  }

  /** `outer` is what the JSON text of a variable further out has in this place. */
  private dataAt(variable: Variable, outer: unknown): unknown {
    const text = this.texts.get(variable);
    const own = text === undefined ? outer : dataOf(text, variable.spelling);
    const isSet = (each: Variable): boolean => each !== variable && this.texts.has(each);
    const hasParts = allIn(variable).some(
      (each) => isSet(each) || this.entries.has(each) || this.emptySections.has(each),
    );
    if (!hasParts || (own !== undefined && !isPlain(own))) return own;

    const record: PlainObject = { ...own };
    for (const [key, entry] of this.entries.get(variable) ?? [])
      setKey(record, key, dataOf(entry, variable.entries ?? 'text'));
    for (const [key, field] of variable.fields) {
      const data = this.dataAt(field, getKey(record, key));
      if (data !== undefined) setKey(record, key, data);
    }
    return record;
  }
}
