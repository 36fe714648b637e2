import type { NodeKind, NodeReport, ObjectOutline } from '@objmap/core/codec';
import { sameItems } from '@objmap/internal/lists';
import { getOrCreate } from '@objmap/internal/maps';
import { setKey } from '@objmap/internal/plain-object';
import { MAP_OUTLINE, NO_REPORT } from '@objmap/internal/source-nodes';
import { detach } from '@objmap/internal/strings';
import type { KeptDetails } from '../kept.js';
import { type Layout, layoutOf } from '../layout.js';
import { type Namespaces, XML_URI, XSI_URI } from '../namespaces.js';
import { tagStart } from '../syntax/offsets.js';
import { type Attribute, type Element, hasChildren, isBlank, isSchemaHint } from '../syntax/tree.js';
import { keptDetailsOf } from './kept-details.js';
import { LOST_ATTRIBUTES, LOST_INSTRUCTION, lostSpaceIn } from './lost-text.js';
import { type Document, TextNode, XmlNode } from './node.js';
import { type Group, partsOf } from './object.js';
import { rewrite } from './rewrite.js';
import { scalarOf } from './scalars.js';
import { spellBriefly } from './spelling.js';
import { untypedOf } from './untyped.js';

/** An element's parts, by key. */
export type Content = Record<string, XmlNode>;

/** What an element's key says of it. */
type Standing = Pick<Group, 'isNameless' | 'isInRecord'>;

const NAMED: Standing = { isNameless: false };

// Few nodes need these, and a field in each would slow the reading of every document.
const detailsByNode = new WeakMap<ElementNode, KeptDetails | undefined>();
const attributesByNode = new WeakMap<ElementNode, Map<unknown, Attribute>>();

const holdsData = ({ uri }: Attribute): boolean => uri !== XML_URI && uri !== XSI_URI;

/** One element, as a value. As a list, it is the list of its children. */
export class ElementNode extends XmlNode {
  /** What this element was last read as, which tells what the steps of an issue's path mean. */
  private readAs: ObjectOutline | 'list' | undefined;
  /** Its parts in that reading, once an issue has to be placed. */
  private located: Content | readonly XmlNode[] | undefined;

  constructor(
    protected readonly element: Element,
    /** The model's namespaces around the element. */
    protected readonly namespaces: Namespaces,
    document: Document,
    private readonly standing: Standing = NAMED,
  ) {
    super(document);
  }

  get kind(): NodeKind {
    const { element } = this;
    if (element.nil) return hasChildren(element) || element.hasText ? 'object' : 'null';
    if (hasChildren(element) || element.attributes.length > 0) return 'object';
    return isBlank(element.text) ? 'empty' : 'scalar';
  }

  get description(): string {
    if (this.element.nil) return 'an element that has xsi:nil, and yet content';
    return hasChildren(this.element) ? 'an element with child elements' : 'an element with text';
  }

  asText(report: NodeReport): string | undefined {
    if (this.element.nil || hasChildren(this.element)) return undefined;
    this.reportAttributes(report);
    // Such an element has its value in an attribute, as `<entry key="a" value="1"/>` does.
    const isOnlyAttributes =
      this.standing.isInRecord && this.element.text === '' && this.element.attributes.some(holdsData);
    if (isOnlyAttributes && report.unknownKeys === 'ignore') report.warn(LOST_ATTRIBUTES);
    return detach(this.element.text);
  }

  asScalar(report: NodeReport): unknown {
    const text = this.asText(report);
    return text === undefined ? undefined : scalarOf(text, this.document.settings.limits.digits, this);
  }

  asList(report: NodeReport): readonly XmlNode[] | undefined {
    if (this.element.nil || this.element.hasText) return undefined;
    this.reportAttributes(report);
    const group = { elements: this.element.children, parent: this.element, isNameless: false };
    const { items } = RepeatNode.of(group, this.namespacesFor(undefined), this.document);
    this.noteReading('list');
    return items;
  }

  asObject(outline: ObjectOutline, report: NodeReport): Content | undefined {
    const { element } = this;
    const isMap = !outline.keys;
    const readsNil = outline.keys?.has('@xsi:nil');
    if ((element.nil && !readsNil) || (isMap && element.hasText && !hasChildren(element))) return undefined;
    if (isMap) this.reportAttributes(report);
    const layout = layoutOf(outline);
    const namespaces = this.namespacesFor(layout);
    const content: Content = {};
    const sorted = partsOf(element, layout, namespaces, this.document, report);
    const details = outline.otherKeys === 'keep' ? keptDetailsOf(element, layout, sorted, this.document) : undefined;
    if (details || (this.readAs && detailsByNode.has(this))) detailsByNode.set(this, details);
    for (const [key, part] of sorted.parts) {
      setKey(content, key, part instanceof TextNode ? part : RepeatNode.of(part, namespaces, this.document));
    }
    this.noteReading(outline);
    return content;
  }

  override keptDetails(): unknown {
    return detailsByNode.get(this);
  }

  asUntyped(report: NodeReport): unknown {
    return untypedOf(
      this.element,
      this.namespaces,
      this.standing.isNameless ? 'nameless' : 'named',
      report,
      this.document,
    );
  }

  /** As untyped data that loses nothing when it is written back. */
  asKept(report: NodeReport): unknown {
    return untypedOf(this.element, this.namespaces, 'kept', report, this.document);
  }

  nodeOf(data: unknown): XmlNode | undefined {
    const made = rewrite([data], this.standing.isNameless ? undefined : this.element, this.namespaces, this.document);
    return made && new ElementNode(made.parent.children[0] as Element, this.namespaces, made.document, this.standing);
  }

  child(step: string | number): XmlNode | undefined {
    // An issue may also lie inside an element that a hook got as untyped data.
    const { readAs = hasChildren(this.element) ? MAP_OUTLINE : undefined } = this;
    const parts =
      this.located ?? (readAs === 'list' ? this.asList(NO_REPORT) : readAs && this.asObject(readAs, NO_REPORT));
    this.located = parts;
    if (parts && Object.hasOwn(parts, step)) return (parts as Content)[step];
    // An attribute that was reported as an unknown key.
    const byKey = (): Map<unknown, Attribute> =>
      new Map(this.element.attributes.map((each) => [this.keyOf(each), each]));
    const attribute = getOrCreate(attributesByNode, this, byKey).get(step);
    return attribute && new TextNode(attribute.value, this.element, attribute, this.document);
  }

  offset(part: 'key' | 'value'): number {
    const { element } = this;
    const isText = part === 'value' && element.text !== '' && !hasChildren(element) && !this.readAs;
    return isText ? element.contentStart : tagStart(this.document.text, element.contentStart);
  }

  /** The model's namespaces inside the element. */
  protected namespacesFor(layout: Layout | undefined): Namespaces {
    return layout ? layout.namespacesIn(this.namespaces) : this.namespaces;
  }

  private noteReading(readAs: ObjectOutline | 'list'): void {
    this.readAs = readAs;
    this.located = undefined;
  }

  private keyOf(attribute: Attribute): string {
    return `@${spellBriefly(attribute, this.namespaces, true)}`;
  }

  private reportAttributes(report: NodeReport): void {
    const keeps = report.unknownKeys === 'keep';
    if (keeps && this.element.hasInstruction) report.warn(LOST_INSTRUCTION);
    for (const attribute of this.element.attributes) {
      if (keeps || !isSchemaHint(attribute)) report.unknownKey(this.keyOf(attribute));
    }
  }
}

/** All the elements that stand under one key: a list of them, or, where there is only one, that one's value. */
class RepeatNode extends XmlNode {
  readonly items: readonly ElementNode[];
  private wasList = false;

  private constructor(
    private readonly group: Group,
    protected readonly namespaces: Namespaces,
    document: Document,
  ) {
    super(document);
    this.items = group.elements.map((element) => new ElementNode(element, namespaces, document, group));
  }

  /** The same elements give the same node, by which a union knows what it has read for an earlier member. */
  static of(group: Group, namespaces: Namespaces, document: Document): RepeatNode {
    const [first] = group.elements;
    const earlier = first?.groups as RepeatNode[] | undefined;
    const known = earlier?.find((node) => node.namespaces === namespaces && isSameGroup(node.group, group));
    if (known) return known;
    const node = new RepeatNode(group, namespaces, document);
    if (first) first.groups = earlier ? [...earlier, node] : [node];
    return node;
  }

  private get only(): ElementNode | undefined {
    return this.items.length === 1 ? this.items[0] : undefined;
  }

  get kind(): NodeKind {
    return this.only?.kind ?? 'list';
  }

  get description(): string {
    const count = this.items.length;
    return this.only?.description ?? (count ? `the element is there ${count} times` : 'an empty wrapper or <?empty?>');
  }

  asText(report: NodeReport): string | undefined {
    return this.only?.asText(report);
  }

  asScalar(report: NodeReport): unknown {
    return this.only?.asScalar(report);
  }

  asList(): readonly XmlNode[] {
    this.wasList = true;
    return this.items;
  }

  asObject(outline: ObjectOutline, report: NodeReport): Content | undefined {
    return this.only?.asObject(outline, report);
  }

  override keptDetails(): unknown {
    return this.only?.keptDetails();
  }

  asUntyped(report: NodeReport): unknown {
    // Under the key `*`, the object has given this warning.
    const loss = !this.group.isNameless && lostSpaceIn(this.group.parent);
    if (loss) report.warn(loss);
    const values = this.items.map((item) => (this.group.isUnmapped ? item.asKept(report) : item.asUntyped(report)));
    return this.only ? values[0] : values;
  }

  nodeOf(data: unknown): XmlNode | undefined {
    const { elements, isNameless } = this.group;
    const values = Array.isArray(data) ? data : [data];
    const made = rewrite(values, isNameless ? undefined : elements[0], this.namespaces, this.document);
    if (!made) return undefined;
    return new RepeatNode(
      { elements: made.parent.children, parent: made.parent, isNameless },
      this.namespaces,
      made.document,
    );
  }

  child(step: string | number): XmlNode | undefined {
    return typeof step === 'number' ? this.items[step] : this.only?.child(step);
  }

  offset(part: 'key' | 'value'): number {
    // Where one element was expected, the second is the one too many.
    const item = this.items[part === 'value' && !this.wasList ? 1 : 0] ?? this.items[0];
    return item?.offset(this.only ? part : 'key') ?? tagStart(this.document.text, this.group.parent.contentStart);
  }
}

function isSameGroup(a: Group, b: Group): boolean {
  return (
    sameItems(a.elements, b.elements) &&
    a.isNameless === b.isNameless &&
    a.isUnmapped === b.isUnmapped &&
    a.isInRecord === b.isInRecord
  );
}
