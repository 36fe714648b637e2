import type { Edit } from '@objmap/core/codec';
import { stringify } from '../encode.js';
import type { Settings } from '../options.js';
import { outline, type Span } from '../outline.js';
import { breaks, gapAt, spaceOf } from './gaps.js';

/** Edits by the member that they concern; `undefined` is the container's end. */
type ByMember = Map<Span | undefined, Edit[]>;

/** The old index of an item that moves, or -1. */
const sourceOf = (change: Edit): number => (change as { from?: number }).from ?? -1;

/**
 * Applies edits to a document. Only the containers on the way to an edit are put together again, from their own pieces
 * of text. New values follow the file's indentation and line ends. A comment goes only with a member that holds it.
 */
export function edit(text: string, edits: readonly Edit[], { pretty, spacing }: Settings): string {
  const { root, members, find } = outline(text);
  const body = text.slice(root.start, root.end);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const step = /[\r\n]([ \t]+)[^\s*]/.exec(body)?.[1] ?? ' '.repeat(spacing);
  const multiline = breaks(body) || (pretty && !members(root).length);
  const blank = multiline || /["\d\]}][:,] /.test(body) ? ' ' : '';

  /** What lies between a member and its comma. */
  const tailOf = (member: Span): string => (member.comma ? text.slice(member.end, member.comma) : '');

  /** Writes a value that stands after the white space `space`: on lines of its own if that starts a line. */
  function write(change: Edit, space: string): string {
    const lines = stringify((change as { value: unknown }).value, blank && '\t');
    if (breaks(space)) return lines.replaceAll('\t', step).replaceAll('\n', space);
    return lines.replace(/(,?)\n\t*/g, (_, comma) => comma && ', ');
  }

  /** The new text of a value at `depth`, given the edits at or below it. */
  function rewrite(span: Span, changes: readonly Edit[], depth: number, space: string): string {
    const [first] = changes;
    if (!first) return text.slice(span.start, span.end);
    if (first.path.length === depth) return write(first, space);

    const inside: ByMember = new Map();
    const added: ByMember = new Map();
    // By key, so that a repeated key goes everywhere.
    const removed = new Set<unknown>();
    for (const change of changes) {
      const member = find(span, change.path[depth] as string | number);
      const here = change.path.length === depth + 1;
      if (here && change.op === 'remove') removed.add(member?.key);
      else {
        const group = here && (change.op === 'insert' || !member) ? added : inside;
        if (!group.get(member)?.push(change)) group.set(member, [change]);
      }
    }
    const content = refill(span, inside, added, removed, depth, space);
    return text[span.start] + (content.trim() && content) + text[span.end - 1];
  }

  /** What goes between the brackets of `parent`. */
  function refill(
    parent: Span,
    inside: ByMember,
    added: ByMember,
    removed: Set<unknown>,
    depth: number,
    space: string,
  ): string {
    const old = members(parent);
    const lastSpace = spaceOf(gapAt(text, parent, old, old.length - 1)[1]);
    const between = old.length > 1 || (old.length && breaks(lastSpace)) ? lastSpace : blank;
    const arrivals = [...added.values()].flat();
    const moved = new Set(arrivals.map(sourceOf));
    let left = old.filter((member) => !removed.has(member.key)).length + arrivals.length;
    let [out, lead] = gapAt(text, parent, old, 0);
    // An empty container on a line of its own opens up.
    if (!old.length && !breaks(lead) && breaks(space)) lead = space;
    /** The place that a member has left, for the next one on its line. */
    let vacant: string | undefined;

    const comma = (): string => (--left || old.at(-1)?.comma ? ',' : '');
    const take = (own: string): string => {
      const taken = vacant === undefined || /^[ \t]*[\r\n]/.test(own) ? own : vacant + own.trimStart();
      vacant = undefined;
      return taken;
    };

    for (let at = 0; ; at++) {
      const member = old[at];
      for (const change of added.get(member) ?? []) {
        let own = between;
        if (breaks(lead)) {
          const line = lineEnd + spaceOf(lead).replace(/[\r\n]/g, '');
          // A closing bracket stands one step further out than the members.
          own = member ? line : breaks(between) ? between : line + step;
        } else if (!at && !out) {
          own = spaceOf(lead);
          if (member) lead = between + lead.trimStart();
        }
        own = take(own);
        const from = sourceOf(change);
        const item = old[from];
        if (item) {
          // An item moves with its own text, and with the comments above and beside it.
          const [note] = gapAt(text, parent, old, from + 1);
          out += own + gapAt(text, parent, old, from)[1].trimStart() + text.slice(item.start, item.end);
          out += (tailOf(item).trim() && tailOf(item)) + comma() + note;
          if (note.includes('//')) vacant = breaks(own) ? own : lineEnd;
        } else {
          const key = text[parent.start] === '{' ? `${JSON.stringify(`${change.path[depth]}`)}:${blank}` : '';
          out += own + key + write(change, own) + comma();
        }
      }
      if (!member) return out + (breaks(vacant ?? '') ? take(lead) : lead);

      lead = take(lead);
      const tail = tailOf(member);
      const [note, nextLead] = gapAt(text, parent, old, at + 1);
      if (!removed.has(member.key)) {
        const value = rewrite(member, inside.get(member) ?? [], depth + 1, spaceOf(lead));
        const mark = comma();
        out += lead + text.slice(member.from, member.start) + value + (mark || tail.trim() ? tail : '') + mark + note;
      } else if (moved.has(at)) vacant = spaceOf(lead.slice(0, lead.length - lead.trimStart().length));
      else if ((tail + note).trim()) out += lead + (tail + note).trimStart();
      else {
        out += lead.trimEnd();
        vacant = spaceOf(lead);
      }
      lead = nextLead;
    }
  }

  return text.slice(0, root.start) + rewrite(root, edits, 0, multiline ? lineEnd : '') + text.slice(root.end);
}
