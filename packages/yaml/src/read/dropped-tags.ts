import { DroppedTag } from '../tagged.js';
import { isMapData, keyText, type MapData, pairsOf } from './map-data.js';

/** The index of a list's item, or the text of a map's key. */
type Member = string | number;

/**
 * Takes the unknown tags off data that was read under `tags: 'warn'`, and remembers where they stood. The mapping sees
 * the data without them, and asks for them where it keeps an unknown key.
 */
export class DroppedTags {
  /** The result for each list and map so far, so that an anchor's data is visited once for all its aliases. */
  readonly #stripped = new Map<object, unknown>();
  /** For each list and map of the result, those members that had a tag at any depth, as they were. */
  readonly #taggedMembers = new Map<object, Map<Member, unknown>>();

  /** The data without its tags. It shares all parts that have none. */
  strip(data: unknown): unknown {
    if (data instanceof DroppedTag) return this.strip(data.value);
    if (!Array.isArray(data) && !isMapData(data)) return data;
    if (!this.#stripped.has(data)) this.#stripped.set(data, this.#stripMembers(data));
    return this.#stripped.get(data);
  }

  /** A member of a stripped list or map, with its tags. Undefined where it had none. */
  withTags(container: object, member: Member): unknown {
    return this.#taggedMembers.get(container)?.get(member);
  }

  #stripMembers(data: unknown[] | MapData): object {
    const tagged = new Map<Member, unknown>();
    const stripMember = (value: unknown, member: Member): unknown => {
      const stripped = this.strip(value);
      if (!Object.is(stripped, value)) tagged.set(member, value);
      return stripped;
    };
    const copy = mapMembers(data, stripMember);
    if (tagged.size === 0) return data;
    this.#taggedMembers.set(copy, tagged);
    return copy;
  }
}

/** Copies a list or a map. A key that has no text, such as a list, is given by its position, as it is in a path. */
function mapMembers(data: unknown[] | MapData, change: (value: unknown, member: Member) => unknown): object {
  if (Array.isArray(data)) return data.map(change);
  const pairs = pairsOf(data).map(([key, value], index) => [key, change(value, keyText(key) ?? index)] as const);
  return data instanceof Map ? new Map(pairs) : Object.fromEntries(pairs);
}
