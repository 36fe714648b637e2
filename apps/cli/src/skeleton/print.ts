import { classify } from './classify.js';
import { type ClassOutline, declaredType, type FieldOutline, type Outline, outline } from './outline.js';
import { bestRename, keyOf } from './properties.js';
import type { Shape } from './shape.js';
import { share } from './share.js';
import { annotationOf, quote } from './type-code.js';

/** Where printed code imports from. The build of the single `objmap` package rewrites this literal. */
const SCOPE = '@objmap/';
const WIDTH = 120;

/** How classes are printed: with decorators, or as lazy views. */
export type Style = 'decorators' | 'view';

/** Prints a module whose export `name` reads all that the shape has seen. The shape is used up. */
export function printSkeleton(shape: Shape, name: string, style: Style): string {
  classify(shape, name);
  share(shape, name);
  return printOutline(outline(shape, name, laterIn(style)), style);
}

/** Makes the function that spells a class which is not defined yet. */
export function laterIn(style: Style): (name: string) => string {
  return (name) => (style === 'view' ? `(): TypeLike => ${name}` : `() => ${name}`);
}

/** Prints the classes as a module. */
export function printOutline({ classes, root }: Outline, style: Style): string {
  const blocks = classes.map(style === 'view' ? printView : printDecorated);
  if (root) blocks.push(printRoot(root));
  // A format's package declares the types of its class options.
  const format = classes.find((each) => each.format?.options.length)?.format;
  const imports = [printImport(blocks.join('\n')), format && `import type {} from '${SCOPE}${format.name}';`];
  return `${[imports.filter(Boolean).join('\n'), ...blocks].filter(Boolean).join('\n\n')}\n`;
}

/** The options of a class as an object literal, and of each of its fields as the inside of one. `''` for none. */
function optionsOf({ fields, format }: ClassOutline): { ofClass: string; ofField(field: FieldOutline): string } {
  if (!format) {
    const rename = bestRename(fields);
    return {
      ofClass: rename ? `{ rename: '${rename}' }` : '',
      ofField: ({ property, key }) => (keyOf(property, rename) === key ? '' : `name: ${quote(key)}`),
    };
  }
  const lines = [
    '{',
    '  byFormat: {',
    `    ${format.name}: {`,
    ...format.options.map((line) => `      ${line}`),
    '    },',
    '  },',
    '}',
  ];
  const oneLine = `{ byFormat: { ${format.name}: { ${format.options.join(' ').replace(/,$/, '')} } } }`;
  return {
    ofClass: format.options.length > 1 ? lines.join('\n') : format.options.length === 1 ? oneLine : '',
    ofField: ({ property, key }) => (property === key ? '' : `byFormat: { ${format.name}: { name: ${quote(key)} } }`),
  };
}

function printDecorated(outlined: ClassOutline): string {
  const { ofClass, ofField } = optionsOf(outlined);
  const members = outlined.fields.map((field) => {
    const options = ofField(field);
    const decorator = `  @field(${declaredType(field)}${options && `, { ${options} }`})`;
    const member = `${field.property}${field.optional ? '?' : '!'}: ${annotationOf(field.type)};`;
    return decorator.length + member.length < WIDTH ? `${decorator} ${member}` : `${decorator}\n  ${member}`;
  });
  const head = ofClass ? [`@model(${ofClass})`] : [];
  return [...head, `export class ${outlined.name} {`, ...members, '}'].join('\n');
}

function printView(outlined: ClassOutline): string {
  const { name, fields } = outlined;
  const { ofClass, ofField } = optionsOf(outlined);
  const entries = fields.map((field) => {
    const [type, options] = [declaredType(field), ofField(field)];
    return `  ${field.property}: ${options ? `{ type: ${type}, ${options} }` : type},`;
  });
  const end = ofClass ? `}, ${ofClass})` : '})';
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
  return names.length ? `import { ${names.map(([name]) => name).join(', ')} } from '${SCOPE}core';` : '';
}
