import { type Name, type Namespaces, qualified } from '../namespaces.js';

/** Gives the names in one start tag their prefixes, and finds the declarations that they need. */
export class StartTag {
  /** What this tag has to declare, in order. */
  readonly declarations: Map<string, string> = new Map();
  /** The prefixes that this tag has used, and so cannot give another meaning. */
  private readonly used = new Set<string>();
  /** The prefix that each URI was last given. */
  private readonly chosen = new Map<string, string>();
  private readonly withWanted: Namespaces;
  private inventedCount = 0;

  constructor(
    private readonly outer: Namespaces,
    private readonly wanted: ReadonlyMap<string, string> | undefined,
    /** False for a tag that has content already, whose prefixes must keep their meaning. */
    private readonly mayRedeclare = true,
  ) {
    this.withWanted = outer.with(wanted);
  }

  nameOf({ prefix, local, uri }: Name, isAttribute: boolean): string {
    if (isAttribute && uri === '') return local;
    const chosen = this.prefixFor(prefix, uri, isAttribute);
    this.used.add(chosen);
    this.declare(chosen, uri);
    return qualified(chosen, local);
  }

  declareWanted(): void {
    for (const [prefix, uri] of this.wanted ?? []) if (!this.used.has(prefix)) this.declare(prefix, uri);
  }

  private meaningOf(prefix: string): string | undefined {
    return this.declarations.get(prefix) ?? (this.used.has(prefix) ? this.outer : this.withWanted).uriOf(prefix);
  }

  private prefixFor(preferred: string, uri: string, isAttribute: boolean): string {
    const isUsable = !isAttribute || preferred !== '';
    if (uri === '' || (isUsable && this.meaningOf(preferred) === uri)) return preferred;
    const existing = this.chosen.get(uri) ?? this.withWanted.prefixOf(uri, isAttribute);
    if (existing !== undefined && this.meaningOf(existing) === uri) return existing;
    const isFree = this.mayRedeclare
      ? !this.used.has(preferred) && !this.wanted?.has(preferred)
      : this.meaningOf(preferred) === undefined;
    if (isUsable && isFree) return preferred;
    do this.inventedCount++;
    while (this.meaningOf(`ns${this.inventedCount}`) !== undefined);
    return `ns${this.inventedCount}`;
  }

  private declare(prefix: string, uri: string): void {
    if ((this.declarations.get(prefix) ?? this.outer.uriOf(prefix)) === uri) return;
    this.declarations.set(prefix, uri);
    if (prefix) this.chosen.set(uri, prefix);
  }
}
