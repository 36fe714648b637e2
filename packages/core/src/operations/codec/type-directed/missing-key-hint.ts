// Where a key is missing and the document has its name with other marks, it is the field that needs another name.

/** What says where a name stands, and not what it is: `@`, a namespace in braces, or a prefix. */
const MARKS = /@|\{[^}]*\}|[^/@{}:]+:/g;

const bare = (key: string): string => key.replace(MARKS, '');

export function missingKeyHint(missing: string, present: readonly string[], format: string): string | undefined {
  const wanted = bare(missing).toLowerCase();
  const found = present.find((key) => bare(key).toLowerCase() === wanted);
  // With no marks on either side, this is an ordinary typo.
  if (found === undefined || found.toLowerCase() === missing.toLowerCase()) return undefined;
  // Not shortened, since it is to be copied.
  const name = JSON.stringify(found);
  return `; the data has ${name}: give the field that name, in a class with byFormat: { ${format}: { name: ${name} } }`;
}
