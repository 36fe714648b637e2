// The parser tells only where things end. Where they start is worked out from the text, when an error needs it.

/** The offset of the `<` of the tag that ends at `end`. No other `<` can stand in a tag. */
export function tagStart(text: string, end: number): number {
  return text.lastIndexOf('<', end - 1);
}

/** The offset of the opening quote of the attribute that ends at `end`. */
export function valueStart(text: string, end: number): number {
  return text.lastIndexOf(text.charAt(end - 1), end - 2);
}

/** The offset of the name of the attribute that ends at `end`. */
export function attributeStart(text: string, name: string, end: number): number {
  return text.lastIndexOf(name, valueStart(text, end) - name.length);
}
