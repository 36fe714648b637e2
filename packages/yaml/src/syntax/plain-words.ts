const QUOTE = 'if the value is text, put it in quotes';

/** The parser's complaints that speak of the grammar, and what to say in their place. */
const REWORDINGS: readonly (readonly [complaint: RegExp, reason: string])[] = [
  [/^Plain value cannot start with .* (.)$/, 'a value that starts with $1 must be in quotes'],
  [
    /^Invalid escape sequence (\\.?).*/s,
    '$1 is not a valid escape here; write a backslash as \\\\, or use single quotes',
  ],
  [/^.*block scalar header.*|^Not a YAML token.*/is, `the text of a | or > block starts on the next line; ${QUOTE}`],
  [/^Block scalar lines must.*/, 'this line is indented less than the text of the | or > block that it is in'],
  [/^Block scalar values.*/, 'the text of a | or > block must be indented'],
  [/^Block scalars with.*/, 'a blank line above has more spaces than this first line of a | or > block'],
  [/^.*(block-seq-ind on same line|after block sequence props).*/, `a list must start on a new line; ${QUOTE}`],
  [/^Block collection cannot start.*/, 'a key or a list item cannot stand on the line of "---"'],
  [/^Block collections are not.*/, 'inside brackets, a nested list or map needs brackets too; is a comma missing?'],
  [/^(Missing , (or : )?between|Implicit keys of flow).*/, 'expected a comma between the items in brackets'],
  [/^Missing space after :.*/, 'expected a space after the colon'],
  [/^Unexpected (,|empty item) in flow.*/, 'expected an item before this comma'],
  [/^Comments must be separated.*/, 'expected a space before the # of a comment'],
  [/^The : indicator must.*/, 'a key of more than 1024 characters needs "? " before it'],
  [/^(Alias|Anchor) cannot be an empty.*/, `expected a name after * or &; ${QUOTE}`],
  [/^Tags and anchors must.*/, `expected a space after the tag or anchor; ${QUOTE}`],
  [/^An alias node must.*/, 'an alias cannot have a tag or an anchor'],
  [/^All (mapping|sequence) items.*|^Sequence item without.*/, 'this does not line up with the lines above'],
  [/^Flow \w+ .*end with a (.)$/, 'expected $1'],
  [/^Unexpected flow-seq-end.*/s, 'this ] closes nothing'],
  [/^Unexpected flow-map-end.*/s, 'this } closes nothing'],
  [/^Unexpected .*(token|at node end).*|^.*implicit map key$/s, `the value before this has already ended; ${QUOTE}`],
];

/** A complaint of the parser, in words that need no knowledge of YAML's grammar. */
export function plainWords(complaint: string): string {
  const match = REWORDINGS.find(([pattern]) => pattern.test(complaint));
  return match ? complaint.replace(...match) : complaint.charAt(0).toLowerCase() + complaint.slice(1);
}
