import type { Edit } from '@objmap/core/codec';
import { stringify } from './encode.js';
import type { Settings } from './options.js';
import { outline, type Span } from './outline.js';

/** The comments at the start of a gap, as far as the end of their line. */
const SAME_LINE = /^([ \t]*(\/\/[^\r\n]*|\/\*.*?\*\/))*/s;

const breaks = (gap: string): boolean => /[\r\n]/.test(gap);

/** The white space that ends a gap, from its last line break on. */
const spaceOf = (gap: string): string => /(\r?\n|\r)?[ \t]*$/.exec(gap.slice(gap.trimEnd().length))?.[0] ?? '';

/**
 * Applies edits to a document. Only the containers on the way to an edit are put together again, from their own pieces
 * of text. New values follow the file's indentation and line ends. A comment goes only with a value that holds it.
 */
export function edit(text: string, edits: readonly Edit[], { pretty, spacing }: Settings): string {
  const { root, members, find } = outline(text);
  const body = text.slice(root.start, root.end);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const step = /[\r\n]([ \t]+)[^\s*]/.exec(body)?.[1] ?? ' '.repeat(spacing);
  const multiline = breaks(body) || (pretty && !members(root).length);
  const blank = multiline || /["\d\]}][:,] /.test(body) ? ' ' : '';

  /** Writes a value that stands after the white space `space`: on lines of its own if that starts a line. */
  function write(change: Edit | undefined, space: string): string {
    const lines = stringify((change as { value: unknown }).value, blank && '\t');
    if (breaks(space)) return lines.replaceAll('\t', step).replaceAll('\n', space);
    return lines.replace(/(,?)\n\t*/g, (_, comma) => comma && ', ');
  }

  function rewrite(parent: Span, changes: readonly Edit[], depth: number, space: string): string {
    const whole = changes.find((change) => change.path.length === depth);
    if (whole) return write(whole, space);
    if (!changes.length) return text.slice(parent.start, parent.end);

    const old = members(parent);
    const isList = text[parent.start] === '[';
    const inside = new Map<Span | undefined, Edit[]>();
    const added = new Map<Span | undefined, Edit[]>();
    const removed = new Set<string | number>();
    for (const change of changes) {
      const member = find(parent, change.path[depth] as string | number);
      const here = change.path.length === depth + 1;
      if (here && change.op === 'remove') removed.add(member?.key ?? -1);
      else {
        const group = here && (change.op === 'insert' || !member) ? added : inside;
        if (!group.get(member)?.push(change)) group.set(member, [change]);
      }
    }

    // Each gap between members is the comment that ends the line before it, and the lead of what follows.
    const gaps = [...old, undefined].map((member, at) => {
      const before = old[at - 1];
      const start = before ? (before.comma ? before.comma + 1 : before.end) : parent.start + 1;
      const gap = text.slice(start, member ? member.from : parent.end - 1);
      const note = SAME_LINE.exec(gap)?.[0] ?? '';
      return !member || breaks(gap.slice(note.length)) ? [note, gap.slice(note.length)] : ['', gap];
    }) as [note: string, lead: string][];
    const gapAt = (at: number): [string, string] => gaps[at] ?? ['', ''];

    let closing = gapAt(old.length)[1];
    if (!old.length && !breaks(closing) && breaks(space)) closing = space;
    const lastSpace = spaceOf(gapAt(old.length - 1)[1]);
    const between = old.length > 1 || breaks(lastSpace) ? lastSpace : blank;
    let left = old.filter((member) => !removed.has(member.key)).length + [...added.values()].flat().length;
    let out = gapAt(0)[0];
    /** The white space that a removed member leaves to the next one on its line. */
    let vacant: string | undefined;

    const comma = (): string => (--left || old.at(-1)?.comma ? ',' : '');
    const take = (lead: string): string => {
      const taken =
        vacant === undefined || breaks(lead.slice(0, lead.search(/\S|$/))) ? lead : vacant + lead.trimStart();
      vacant = undefined;
      return taken;
    };

    for (const [at, member] of [...old, undefined].entries()) {
      let lead = member ? gapAt(at)[1] : closing;
      for (const change of added.get(member) ?? []) {
        const own = breaks(lead) ? lineEnd + spaceOf(lead).replace(/[\r\n]/g, '') : between;
        if (!at && !breaks(lead) && !out) {
          vacant = spaceOf(lead);
          if (member) lead = between + lead.trimStart();
        }
        const start = take(member || !breaks(lead) ? own : breaks(between) ? between : own + step);
        out += `${start}${isList ? '' : `${JSON.stringify(`${change.path[depth]}`)}:${blank}`}${write(change, start)}${comma()}`;
      }
      if (!member) break;
      lead = take(lead);
      const tail = member.comma ? text.slice(member.end, member.comma) : '';
      const note = gapAt(at + 1)[0];
      if (!removed.has(member.key)) {
        const value = rewrite(member, inside.get(member) ?? [], depth + 1, spaceOf(lead));
        const mark = comma();
        out += lead + text.slice(member.from, member.start) + value + (mark || tail.trim() ? tail : '') + mark + note;
      } else if ((tail + note).trim()) out += lead + (tail + note).trimStart();
      else {
        out += lead.trimEnd();
        vacant = spaceOf(lead);
      }
    }
    out += breaks(vacant ?? '') ? take(closing) : closing;
    return text[parent.start] + (out.trim() && out) + text[parent.end - 1];
  }

  return text.slice(0, root.start) + rewrite(root, edits, 0, multiline ? lineEnd : '') + text.slice(root.end);
}
