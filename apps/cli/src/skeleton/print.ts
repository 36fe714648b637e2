import { classify } from './classify.js';
import { type ClassOutline, declaredType, type FieldOutline, type Outline, outline } from './outline.js';
import { bestRename, keyOf } from './properties.js';
import type { Shape } from './shape.js';
import { share } from './share.js';
import { annotationOf, quote } from './type-code.js';

/** Where printed code imports from. The build of the single `objmap` package rewrites this literal. */
const CORE = '@objmap/core';
const WIDTH = 120;

/** How classes are printed: with decorators, or as lazy views. */
export type Style = 'decorators' | 'view';

/** Prints a module whose export `name` reads all that the shape has seen. The shape is used up. */
export function printSkeleton(shape: Shape, name: string, style: Style): string {
  classify(shape, name);
  share(shape, name);
  const later = (target: string): string => (style === 'view' ? `(): TypeLike => ${target}` : `() => ${target}`);
  const { classes, root } = outline(shape, name, later);
  const blocks = classes.map(style === 'view' ? printView : printDecorated);
  if (root) blocks.push(printRoot(root));
  return `${[printImport(blocks.join('\n')), ...blocks].filter(Boolean).join('\n\n')}\n`;
}

function printDecorated({ name, fields }: ClassOutline): string {
  const rename = bestRename(fields);
  const members = fields.map((field) => {
    const options = keyOf(field.property, rename) === field.key ? '' : `, { name: ${quote(field.key)} }`;
    const decorator = `  @field(${declaredType(field)}${options})`;
    const member = `${field.property}${field.optional ? '?' : '!'}: ${annotationOf(field.type)};`;
    return decorator.length + member.length < WIDTH ? `${decorator} ${member}` : `${decorator}\n  ${member}`;
  });
  const head = rename ? [`@model({ rename: '${rename}' })`] : [];
  return [...head, `export class ${name} {`, ...members, '}'].join('\n');
}

function printView({ name, fields }: ClassOutline): string {
  const rename = bestRename(fields);
  const entries = fields.map((field) => {
    const type = declaredType(field);
    const spec = keyOf(field.property, rename) === field.key ? type : `{ type: ${type}, name: ${quote(field.key)} }`;
    return `  ${field.property}: ${spec},`;
  });
  const end = rename ? `}, { rename: '${rename}' })` : '})';
  const declared = fields.filter(({ recursive }) => recursive).map(printDeclared);
  const body = declared.length ? [`${end} {`, ...declared, '}'] : [`${end} {}`];
  return [`export class ${name} extends viewClass({`, ...entries, ...body].join('\n');
}

/** TypeScript cannot infer a base class from its own subclass, so a view states the types of such members. */
function printDeclared({ property, optional, type }: FieldOutline): string {
  const plain = annotationOf(type);
  const readOnly = /[[<]/.test(plain) ? `View<${plain}>` : plain;
  return `  declare readonly ${property}: ${readOnly}${optional ? ' | undefined' : ''};`;
}

function printRoot({ name, type }: NonNullable<Outline['root']>): string {
  return `export const ${name} = ${type.value};\nexport type ${name} = ${annotationOf(type)};`;
}

function printImport(body: string): string {
  const code = body.replace(/'(\\.|[^'\\])*'/g, '');
  const uses = {
    field: /@field\(/,
    model: /@model\(/,
    'type TypeLike': /\): TypeLike /,
    t: /\bt\./,
    'type View': /: View</,
    viewClass: /viewClass\(/,
  };
  const names = Object.entries(uses).filter(([, pattern]) => pattern.test(code));
  return names.length ? `import { ${names.map(([name]) => name).join(', ')} } from '${CORE}';` : '';
}
