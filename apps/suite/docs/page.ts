// Turns a Markdown page into a module that checks its own examples. Each line keeps its number.

/** A fenced block. `start` and `end` are the indexes of its fences. */
interface Block {
  readonly language: string;
  readonly start: number;
  readonly end: number;
  readonly lines: readonly string[];
}

/** The module of a page, and what is wrong with the page itself, as `line: problem`. */
interface PageModule {
  readonly code: string;
  readonly problems: readonly string[];
}

function blocksOf(lines: readonly string[]): Block[] {
  const blocks: Block[] = [];
  for (let start = 0; start < lines.length; start++) {
    const [, indent = '', fence, language = ''] = /^( *)(`{3,}) *(\w*)[^`]*$/.exec(lines[start] as string) ?? [];
    if (!fence) continue;
    let end = start + 1;
    while (end < lines.length && lines[end]?.trim() !== fence) end++;
    blocks.push({ language, start, end, lines: lines.slice(start + 1, end).map((line) => line.slice(indent.length)) });
    start = end;
  }
  return blocks;
}

/** A line with its check written out, or undefined for one whose marker is malformed. */
function withCheck(line: string, number: number): string | undefined {
  const [, code, marker, wanted] = /^(.*?\S); +\/\/ (=>|throws:) (\S.*)$/.exec(line) ?? [];
  if (marker === '=>') return `$check.equal(${number}, (${code}), (${wanted}));`;
  if (marker) {
    const verdict = `$check.threw(${number}, ${JSON.stringify(wanted?.trim())});`;
    return `{ try { ${code}; } catch (error) { $check.caught(error); } ${verdict} }`;
  }
  return /\/\/ *(=>|throws\b)/.test(line) ? undefined : line;
}

/** Joins the `ts` blocks of a page. */
export function moduleOf(markdown: string): PageModule {
  const lines = markdown.split(/\r?\n/);
  const code = lines.map(() => '');
  const problems: string[] = [];
  const checks: number[] = [];
  let last: Block | undefined;

  for (const block of blocksOf(lines)) {
    const { language, start } = block;
    const lead = lines.slice(0, start).findLast((line) => line.trim()) ?? '';
    if (language === 'typescript') problems.push(`${start + 1}: mark the block as ts, so that it runs`);
    if (language === 'ts') {
      last = block;
      code[start] = '$check.listen();';
      for (const [at, line] of block.lines.entries()) {
        const number = start + at + 2;
        const checked = withCheck(line, number);
        if (checked === undefined) problems.push(`${number}: write "code; // => value" or "code; // throws: text"`);
        else if (checked !== line) checks.push(number);
        code[number - 1] = checked ?? line;
      }
    } else if (language === 'text' && lead.trimEnd().endsWith('prints:')) {
      if (last) code[last.end] += `$check.printed(${start + 1}, ${JSON.stringify(block.lines.join('\n'))});`;
      else problems.push(`${start + 1}: no ts block comes before this output`);
    }
  }
  if (!last) return { code: '', problems };
  return { code: `${code.join('\n')}\n$check.reached([${checks}]);\nexport {};\n`, problems };
}
