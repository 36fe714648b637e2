import { quote } from '@objmap/internal/wording';
import { spellingOf, Tagged } from '../tagged.js';
import { Verbatim } from './scalars.js';

/** What must be percent-encoded in a tag: all but ns-tag-char of the YAML 1.2 grammar. */
const NOT_A_TAG_CHARACTER = /[^\w\-#;/?:@&=+$.~*'()]/gu;

const LOCAL_TAG = /^!(?:[\w\-#;/?:@&=+$.~*'()]|%[\da-f]{2})+$/i;

/** A global tag is a URI, and is written between `!<` and `>`. */
const GLOBAL_TAG = /^[a-z][a-z\d+.-]*:[!-;=?-~]*$/i;

/** The tag of a `Tagged`, as it is written. Throws where the value cannot be written with that tag. */
export function tagText({ tag, value }: Tagged): string {
  if (value instanceof Tagged || value instanceof Uint8Array) {
    const inner = value instanceof Tagged ? value.tag : '!!binary';
    throw new Error(`a value can have only one tag, but ${quote(String(tag))} holds ${quote(String(inner))}`);
  }
  if (typeof tag === 'string') {
    if (GLOBAL_TAG.test(tag)) return `!<${tag}>`;
    if (LOCAL_TAG.test(tag)) return tag;
    // The library decodes the escapes after `!!`, and leaves those of a local tag as they are.
    if (/^!!./.test(tag)) return `!!${tag.slice(2).replace(NOT_A_TAG_CHARACTER, percentEncode)}`;
  }
  throw new Error(`${quote(String(tag))} is not a tag; write it as "!Name", or as a URI`);
}

/** Returns a tagged value that YAML can write, and throws for any other, so that the issue has the value's path. */
export function checkTag(tagged: object): Tagged {
  if (!(tagged instanceof Tagged)) throw new Error('this tagged value is not a Tagged of this copy of @objmap/yaml');
  tagText(tagged);
  return tagged;
}

/** What to write after the tag: the value, or the text that it was read from. */
export function contentOf(tagged: Tagged): unknown {
  const spelling = spellingOf(tagged);
  return spelling === undefined ? tagged.value : new Verbatim(spelling);
}

function percentEncode(character: string): string {
  return character === '!' ? '%21' : encodeURIComponent(character);
}
