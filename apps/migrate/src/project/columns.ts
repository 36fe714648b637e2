// What TypeORM puts into a property, whatever its TypeScript type says. A class for responses often copies an entity,
// so a column counts for every property of its name.
import { addToGroup } from '@objmap/internal/maps';
import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { calleeOf } from './origin.js';

export interface Column {
  readonly property: Node;
  readonly isNullable: boolean;
  /** The kind of its values, where that is often not the declared one. */
  readonly kind: 'date' | 'string' | undefined;
}

/** The drivers give these as text. */
const TEXT_TYPES = /(\(\s*|\btype:\s*)['"](bigint|int8|decimal|numeric|money|date|time)['"]/;

export function findColumns(files: readonly SourceFile[]): Map<string, Column[]> {
  const columns = new Map<string, Column[]>();
  for (const decorator of files.flatMap((file) => file.getDescendantsOfKind(SyntaxKind.Decorator))) {
    const [origin, property, text] = [calleeOf(decorator), decorator.getParent(), decorator.getText()];
    if (origin?.library !== 'typeorm' || !Node.isPropertyDeclaration(property)) continue;
    const isText = TEXT_TYPES.test(text) && !/\btransformer\b/.test(text);
    const isDate = origin.name.endsWith('DateColumn') || /^Date\b(?!\[)/.test(property.getTypeNode()?.getText() ?? '');
    addToGroup(columns, property.getName(), {
      property,
      isNullable: origin.name === 'DeleteDateColumn' || /\bnullable:\s*true/.test(text),
      kind: isText ? 'string' : isDate && origin.name.endsWith('Column') ? 'date' : undefined,
    });
  }
  return columns;
}
