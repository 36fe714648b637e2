// An element where no type is declared: all scalars are text, and a repeat is a list.

import type { NodeReport } from '@objmap/core/codec';
import { addToGroup } from '@objmap/internal/maps';
import { type PlainObject, setKey } from '@objmap/internal/plain-object';
import { detach } from '@objmap/internal/strings';
import { isSameName, NameSet, type Namespaces } from '../namespaces.js';
import { contentOf } from '../syntax/markup.js';
import { type Element, hasChildren, type Tree } from '../syntax/tree.js';
import { LOST_INSTRUCTION, lostTextIn } from './lost-text.js';
import { type Role, UntypedKeys } from './untyped-keys.js';

const LOST_ORDER =
  'elements of different names alternate, and their order is lost; a field with the key "*" would keep it';

const LOST_WITH_NIL = 'an element with xsi:nil is read as null, and its other attributes and its content are lost';

/** In a `kept` element, content that keys cannot hold in its order is given as `#xml`. */
export function untypedOf(
  element: Element,
  outer: Namespaces,
  role: Role | 'kept',
  report: NodeReport,
  tree: Tree,
): unknown {
  const reader = new UntypedReader(tree, role === 'kept', report.unknownKeys === 'keep');
  const data = reader.value(element, outer, role === 'kept' ? 'named' : role);
  for (const warning of reader.warnings ?? []) report.warn(warning);
  return data;
}

class UntypedReader {
  warnings: Set<string> | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly isKept: boolean,
    /** True where the call wants nothing to be dropped. */
    private readonly keepsUnknownKeys: boolean,
  ) {}

  value(element: Element, outer: Namespaces, role: Role): unknown {
    if (element.nil) {
      if (element.attributes.length > 0 || hasChildren(element) || element.hasText) this.warn(LOST_WITH_NIL);
      return null;
    }
    const keepsInstruction = this.isKept && element.hasInstruction;
    if (element.hasInstruction && !this.isKept && this.keepsUnknownKeys) this.warn(LOST_INSTRUCTION);
    const isLeaf = !hasChildren(element) && element.attributes.length === 0 && role !== 'nameless' && !keepsInstruction;
    if (isLeaf && !element.declared) return detach(element.text);
    const keys = new UntypedKeys(element, outer, role, this.tree);
    if (isLeaf && keys.declared.size === 0) return detach(element.text);

    const data: PlainObject = keys.ownName === undefined ? {} : { '#name': detach(keys.ownName) };
    for (const [prefix, uri] of keys.declared) data[prefix ? `@xmlns:${prefix}` : '@xmlns'] = uri;
    for (const attribute of element.attributes) data[keys.ofAttribute(attribute)] = detach(attribute.value);
    const loss = lostTextIn(element);
    if (this.isKept && (loss || keepsInstruction || namesAlternate(element.children))) {
      data['#xml'] = detach(contentOf({ element, tree: this.tree }, keys.namespaces));
      return data;
    }
    if (hasChildren(element) ? element.hasText : element.text !== '' || element.hasCdata) {
      data['#text'] = detach(element.text);
    }
    if (loss) this.warn(loss);
    for (const [key, items] of this.children(element, keys)) setKey(data, key, items.length === 1 ? items[0] : items);
    return data;
  }

  private children(element: Element, keys: UntypedKeys): Map<string, unknown[]> {
    const groups = new Map<string, unknown[]>(element.emptyKeys?.map((key) => [key, []]));
    let lastKey: string | undefined;
    let alternates = false;
    for (const child of element.children) {
      const [key, value] = keys.ofChild(child);
      alternates ||= key !== lastKey && !!groups.get(key)?.length;
      addToGroup(groups, key, this.value(value, keys.namespaces, 'inner'));
      lastKey = key;
    }
    if (alternates) this.warn(LOST_ORDER);
    return groups;
  }

  private warn(message: string): void {
    this.warnings ??= new Set();
    this.warnings.add(message);
  }
}

/** True if the repeats of some name do not stand together. */
function namesAlternate(elements: readonly Element[]): boolean {
  if (elements.length < 3) return false;
  const seen = new NameSet();
  return elements.some((element, index) => !seen.add(element) && !isSameName(element, elements[index - 1] as Element));
}
