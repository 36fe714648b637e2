import type { NodeReport, ObjectOutline } from '@objmap/core/codec';
import { type KeyName, parseName, uriOf } from '../keys.js';
import { type Layout, layoutOf } from '../layout.js';
import { type Namespaces, qualified } from '../namespaces.js';
import type { Element } from '../syntax/tree.js';
import { type Content, ElementNode } from './element-nodes.js';
import { LOST_NAMESPACE, LOST_PROLOG } from './lost-text.js';
import type { XmlNode } from './node.js';
import { rewrite } from './rewrite.js';
import { withDefaultOfRoot } from './root.js';
import { untypedOf } from './untyped.js';

/** The root element. Its name is checked where the option `root` gives one. */
export class RootNode extends ElementNode {
  private withDefault: Namespaces | undefined;

  override asText(report: NodeReport): string | undefined {
    this.checkName(undefined, report);
    this.warnOfLosses(report);
    return super.asText(report);
  }

  override asList(report: NodeReport): readonly XmlNode[] | undefined {
    this.checkName(undefined, report);
    this.warnOfLosses(report);
    return super.asList(report);
  }

  override asObject(outline: ObjectOutline, report: NodeReport): Content | undefined {
    this.checkName(layoutOf(outline), report);
    if (!outline.keys) this.warnOfLosses(report);
    return super.asObject(outline, report);
  }

  override asUntyped(report: NodeReport): unknown {
    this.checkName(undefined, report);
    this.warnOfLosses(report, true);
    return untypedOf(this.element, this.namespaces, 'root', report, this.document);
  }

  override nodeOf(data: unknown): XmlNode | undefined {
    const made = rewrite([data], this.element, this.namespaces, this.document);
    return made && new RootNode(made.parent.children[0] as Element, this.namespaces, made.document);
  }

  /** For reading its descendants one by one: checks its name, and gives the model's namespaces inside it. */
  enter(report: NodeReport): Namespaces {
    this.checkName(undefined, report);
    return this.namespacesFor(undefined);
  }

  protected override namespacesFor(layout: Layout | undefined): Namespaces {
    this.withDefault ??= withDefaultOfRoot(this.namespaces, this.element, this.document.settings);
    return layout ? layout.namespacesIn(this.withDefault) : this.withDefault;
  }

  /** Under `'keep'`, a root that is no class has no place for what surrounds it. */
  private warnOfLosses(report: NodeReport, hasNamespace = false): void {
    if (report.unknownKeys !== 'keep') return;
    const { beforeRoot, afterRoot, settings } = this.document;
    if (beforeRoot.length + afterRoot.length > 0) report.warn(LOST_PROLOG);
    const isTaken = settings.namespaces?.[''] === undefined && this.element.namespaces.uriOf('') !== '';
    if (isTaken && !hasNamespace) report.warn(LOST_NAMESPACE);
  }

  private checkName(layout: Layout | undefined, report: NodeReport): void {
    const root = layout?.options.root ?? this.document.settings.root;
    if (root === undefined) return;
    const { element } = this;
    const expected = parseName(root) as KeyName;
    const uri = uriOf(expected, this.namespacesFor(layout));
    if (uri === undefined) {
      report.refuse(`the root "${root}" has the prefix ${expected.prefix}; declare it in XML's option namespaces`);
    } else if (expected.local !== element.local) {
      report.refuse(`expected the root element <${root}>, got <${qualified(element.prefix, element.local)}>`);
    } else if (uri !== element.uri) {
      const named = (namespace: string): string => (namespace ? `the namespace ${namespace}` : 'no namespace');
      report.refuse(`expected the root element <${root}> in ${named(uri)}, but it is in ${named(element.uri)}`);
    }
  }
}
