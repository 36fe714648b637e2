// Aliases that stand for no schema, and are there to keep the printed types short.
import { getOrCreate } from '@objmap/internal/maps';
import { type ModelType, noting, type Site, typesIn, UNKNOWN } from './model-type.js';
import { isWidest, unionOf } from './union.js';

/** A list of constants whose text is longer than this gets a name, since a field would spell it twice. */
const MAX_LITERALS_LENGTH = 60;
/** So does any type of more pieces than this. That also keeps a type which is used many times over from multiplying. */
const MAX_PIECES = 12;

const NOUNS = ['a string', 'a number', 'a boolean', 'an array', 'an object'];

export class Abbreviations {
  readonly #known = new Map<string, ModelType>();

  /** The type, or an alias of it if it is long. */
  shorten(type: ModelType, site: Site): ModelType {
    const alias = (): ModelType => ({ kind: 'alias', declaration: { kind: 'alias', site, type } });
    if (type.kind !== 'literal') return typesIn(type).length > MAX_PIECES ? alias() : type;
    const values = JSON.stringify(type.values);
    if (values.length <= MAX_LITERALS_LENGTH || type.values.length === 1) return type;
    return type.unstated ? alias() : getOrCreate(this.#known, `${site.words} ${values}`, alias);
  }

  /**
   * The union for a schema that has no `type`, from its string, number, boolean, list and object. Such a schema mostly has
   * rules for one kind, and lets every other kind pass.
   */
  ofAnyKind(members: readonly ModelType[]): ModelType {
    const unstated = members.flatMap((member) => member.unstated ?? []);
    const [only, another] = members.filter((member) => !isWidest(member));
    if (!only) return noting(UNKNOWN, unstated);
    if (another) return unionOf(members);
    const noun = NOUNS[members.indexOf(only)] as string;
    const others = getOrCreate(this.#known, noun, (): ModelType => {
      const type = unionOf(members.filter((member) => member !== only).map(({ unstated: _, ...member }) => member));
      const doc = `A schema that has rules for ${noun}, but no \`type\`, also accepts these.`;
      return { kind: 'alias', declaration: { kind: 'alias', site: { words: ['not', ...noun.split(' ')] }, doc, type } };
    });
    return noting(unionOf([only, others]), unstated);
  }
}
