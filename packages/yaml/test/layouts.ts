import type { Random } from './random.js';
import { awkwardString } from './random.js';

const WORDS = [
  ...'a b name x-y é 😀 a:b a#b http://h/p?q=1 -x ?q :sym ::1 --flag ./p 1.2.3 $X a,b a[0] it\'s say"so" a\\b'.split(
    ' ',
  ),
  ...'0 -0 7 -12 1.10 0755 08 1e3 0x1F 1_000 12:30 .inf 2024-01-02 9007199254740993'.split(' '),
  ...'true False yes NO on y null ~ __proto__ toString constructor << ='.split(' '),
  'two words',
];

const ESCAPES = ['\\n', '\\"', '\\\\', '\\t', '\\ ', '\\x41', '\\u00e9', '\\U0001F600', '\\_', '\\0', '\\/'];

/** Writes random documents in the many ways that people and programs lay YAML out. Most are valid. */
export class LayoutGenerator {
  private anchors: string[] = [];

  constructor(private readonly random: Random) {}

  document(): string {
    const { random } = this;
    this.anchors = [];
    const indent = random.pick([0, 0, 0, 2]);
    const root = this.chance(8) ? this.flow(3, -1) : this.block(3, indent);
    const start = random.pick(['', '', '', '---\n', '# top\n\n', '--- # top\n']);
    const end = random.pick(['\n', '\n', '\n', '', '\n\n', '\n...\n', '\n# end', '\n  ']);
    const text = start + ' '.repeat(indent) + root + end;
    return this.chance(8) ? text.replaceAll('\n', '\r\n') : text;
  }

  private chance(oneIn: number): boolean {
    return this.random.below(oneIn) === 0;
  }

  private word(): string {
    return this.chance(60) ? awkwardString(this.random) : this.random.pick(WORDS);
  }

  /** Ends a line, perhaps with comments and blank lines, and indents the next. */
  private newLine(indent: number): string {
    const { random } = this;
    const comment = this.chance(8) ? random.pick([' # note', '  #: [x', ' ']) : '';
    const between = this.chance(8) ? `${' '.repeat(random.below(indent + 3))}${random.pick(['', '#c', '# c'])}\n` : '';
    return `${comment}\n${between}${' '.repeat(Math.max(indent, 0))}`;
  }

  private key(index: number): string {
    if (!this.chance(4)) return `k${index}`;
    return (this.chance(3) ? this.quoted(undefined) : this.word()) + (this.chance(8) ? ' ' : '');
  }

  private block(depth: number, indent: number, isList = this.chance(3)): string {
    const lines = Array.from({ length: 1 + this.random.below(3) }, (_, index) => {
      if (isList) return `-${this.value(depth - 1, indent, true)}`;
      if (this.anchors.length && this.chance(12)) return `<<: ${this.chance(3) ? `[${this.alias()}]` : this.alias()}`;
      return `${this.key(index)}:${this.value(depth - 1, indent, false)}`;
    });
    return lines.reduce((text, line) => text + this.newLine(indent) + line);
  }

  private alias(): string {
    return `*${this.random.pick(this.anchors)}`;
  }

  private value(depth: number, parent: number, inList: boolean): string {
    if (this.anchors.length && this.chance(10)) return ` ${this.alias()}`;
    const anchor = this.chance(8) ? this.random.pick(['a', 'b', 'c-1']) : undefined;
    const tag = this.chance(16) ? this.random.pick([' !Ref', ' !Fn::If', ' !x', ' !!str', ' !!int', ' !!binary']) : '';
    const named = anchor ? ` &${anchor}` : '';
    const inOrder = this.chance(3) ? tag + named : named + tag;
    const properties = inOrder && this.chance(4) ? this.newLine(parent + this.random.below(3)) + inOrder : inOrder;
    const content = this.content(depth, parent, inList, properties === '');
    if (anchor) this.anchors.push(anchor);
    return properties + content;
  }

  private content(depth: number, parent: number, inList: boolean, isBare: boolean): string {
    const { random } = this;
    const deeper = parent + random.pick([1, 2, 2, 2, 4]);
    const kind = random.below(depth > 0 ? 14 : 8);
    const lead = this.chance(10) ? this.newLine(deeper) : random.pick([' ', ' ', ' ', '  ']);
    if (kind < 3) return lead + this.word();
    if (kind === 3) return lead + this.lines(deeper, () => this.word());
    if (kind === 4) return lead + this.quoted(deeper);
    if (kind === 5) return ` ${this.blockScalar(parent, deeper)}`;
    if (kind === 6) return this.chance(2) ? '' : lead + this.word();
    if (kind < 9) return lead + this.flow(depth, parent);
    if (inList && isBare && kind < 13) return ' '.repeat(deeper - parent) + this.block(depth, deeper + 1);
    if (!inList && kind === 9) return this.newLine(parent) + this.block(depth, parent, true);
    return this.newLine(deeper) + this.block(depth, deeper);
  }

  private lines(indent: number, line: () => string): string {
    const { random } = this;
    const gap = (): string =>
      random.pick(['\n', '\n', ' \n', '\n\n', '\n \n\n']) + ' '.repeat(indent + random.below(2));
    return line() + random.list(2, () => gap() + line()).join('');
  }

  private quoted(indent: number | undefined): string {
    const { random } = this;
    const isDouble = this.chance(2);
    const piece = (): string => {
      if (this.chance(3)) return random.pick([' ', ': ', ' #', '\t', '- ']);
      if (!isDouble) return this.word().replaceAll("'", "''");
      return this.chance(3) ? random.pick(ESCAPES) : this.word().replace(/["\\]/g, '\\$&');
    };
    const line = (): string => random.list(3, piece).join('');
    const continued = (): string => line() + (isDouble && this.chance(4) ? '\\' : '');
    const body = indent !== undefined && this.chance(3) ? `${this.lines(indent, continued)}z` : line();
    return isDouble ? `"${body}"` : `'${body}'`;
  }

  private blockScalar(parent: number, indent: number): string {
    const { random } = this;
    const indicators = [random.pick(['', '', '-', '+']), this.chance(5) ? String(indent - parent) : ''];
    if (this.chance(2)) indicators.reverse();
    const line = (): string => {
      if (this.chance(5)) return ' '.repeat(this.chance(2) ? 0 : random.below(indent + 2));
      return ' '.repeat(indent) + random.pick(['', '', '', '', ' ', '\t', '# ', '- ', 'a: ']) + this.word();
    };
    const header = random.pick(['|', '>']) + indicators.join('') + (this.chance(8) ? ' # note' : '');
    return [header, line(), ...random.list(4, line)].join('\n');
  }

  private flow(depth: number, parent: number): string {
    const { random } = this;
    const spread = this.chance(4);
    const gap = (): string => (spread && this.chance(2) ? this.newLine(parent + 2) : random.pick(['', ' ']));
    const item = (): string => {
      if (this.anchors.length && this.chance(10)) return this.alias();
      const tag = this.chance(20) ? '!Ref ' : '';
      if (depth > 0 && this.chance(4)) return tag + this.flow(depth - 1, parent);
      return tag + (this.chance(3) ? this.quoted(parent + 2) : this.word());
    };
    const isMap = this.chance(2);
    const items = Array.from({ length: random.below(4) }, (_, index) => {
      const key = isMap ? `${this.key(index)}:${this.chance(12) ? gap() : ' '}` : '';
      return gap() + key + item();
    });
    const end = (this.chance(10) ? ',' : '') + (spread ? this.newLine(parent + random.below(2)) : gap());
    return isMap ? `{${items.join(',')}${end}}` : `[${items.join(',')}${end}]`;
  }
}

const DAMAGE = [
  ...'- ? : , [ ] { } # & * ! | > \' " % \\ 0 . &a *a <<: !x --- ... |+ >2'.split(' '),
  ...[
    ' ',
    ' ',
    '  ',
    '\t',
    '\n',
    '\n',
    '\n ',
    '\r',
    '\n- ',
    '- ',
    ': ',
    '? ',
    ' #',
    '\n#c\n',
    '\xa0',
    '\x85',
    '\ufeff',
  ],
];

/** A text with one or two small mistakes. */
export function damage(random: Random, source: string): string {
  let text = source;
  for (let count = 1 + random.below(2); count > 0; count--) {
    const at = random.below(text.length + 1);
    const from = random.below(text.length + 1);
    const kind = random.below(12);
    if (kind === 0) text = text.slice(0, at);
    else if (kind < 4) text = text.slice(0, at) + text.slice(at + random.pick([1, 1, 2, 5]));
    else if (kind === 4) text = text.slice(0, at) + text.slice(from, from + random.below(20)) + text.slice(at);
    else text = text.slice(0, at) + random.pick(DAMAGE) + text.slice(at + random.below(2));
  }
  return text;
}
