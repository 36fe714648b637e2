import type { Issue } from '@objmap/core';
import { getOrCreate } from '@objmap/internal/maps';
import type { KeptPrefixes } from '../kept.js';
import { parseName, resolve } from '../keys.js';
import { type Name, NameSet, type Namespaces } from '../namespaces.js';
import { textProblem } from '../syntax/escapes.js';
import { declareNeeded } from './kept.js';
import type { OutputElement } from './output.js';

/** The state of writing one value: where the writer is in it, and what it has found. */
export class WriteContext {
  readonly issues: Issue[] = [];
  readonly path: (string | number)[] = [];
  usesXsi = false;
  /** Those of the nearest object around the current value that has kept any. */
  keptPrefixes: KeptPrefixes | undefined = undefined;
  private readonly prefixedAttributes = new Map<OutputElement, NameSet>();

  refuse(message: string): undefined {
    this.issues.push({ code: 'unsupported', path: [...this.path], message });
  }

  checked(text: string): string {
    const problem = textProblem(text);
    if (problem) this.refuse(problem);
    return text;
  }

  /** A text or an attribute's value, checked, and with the prefixes that it relies on declared in its element. */
  value(text: string, isAttribute: boolean, element: OutputElement): string {
    if (this.keptPrefixes) declareNeeded(this.keptPrefixes, text, isAttribute, element);
    return this.checked(text);
  }

  nameOf(text: unknown, namespaces: Namespaces): Name | undefined {
    const parsed = typeof text === 'string' ? parseName(this.checked(text)) : undefined;
    if (!parsed) return this.refuse("the element's name is not a valid name in XML");
    return resolve(parsed, namespaces) ?? this.refuse(`declare the prefix ${parsed.prefix} in XML's option namespaces`);
  }

  /** Two keys may spell one attribute, if it is in a namespace. */
  checkIsNew(attribute: Name, element: OutputElement): void {
    if (attribute.uri === '' || getOrCreate(this.prefixedAttributes, element, () => new NameSet()).add(attribute))
      return;
    this.refuse('another key stands for the same attribute');
  }
}
