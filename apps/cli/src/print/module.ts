// The printer of `skeleton` and `generate`. Nothing in this folder uses a Node API, so it runs in a browser too.
import {
  type Code,
  call,
  docComment,
  entry,
  flat,
  lineComment,
  linesOf,
  object,
  prefixed,
  quote,
  WIDTH,
} from './code.js';
import type { AliasOutline, ClassOutline, FieldOutline, Outline } from './outline.js';
import { keyOf } from './properties.js';
import { annotationOf, optional } from './type-code.js';

/** Where printed code imports from. The build of the single `objmap` package rewrites this literal. */
const SCOPE = '@objmap/';
const INDENT = '  ';

/** How classes are printed: with decorators, or as lazy views. */
export type Style = 'decorators' | 'view';

/** Makes the function that spells a class which is not defined yet. */
export function laterIn(style: Style): (name: string) => string {
  return (name) => (style === 'view' ? `(): TypeLike => ${name}` : `() => ${name}`);
}

/** Prints the declarations as a module, in their order. */
export function printModule(outline: Outline, style: Style): string {
  const blocks = outline.map((each) => {
    if (typeof each === 'string') return each;
    if ('type' in each) return printAlias(each);
    return style === 'view' ? printView(each) : printDecorated(each);
  });
  // A format's package declares the types of its class options.
  const [format] = outline.flatMap((each) =>
    typeof each !== 'string' && 'format' in each && each.format?.options.length ? each.format.name : [],
  );
  const imports = [printImport(blocks.join('\n')), format && `import type {} from '${SCOPE}${format}';`];
  return `${[imports.filter(Boolean).join('\n'), ...blocks].filter(Boolean).join('\n\n')}\n`;
}

function byFormat(name: string, options: readonly Code[], isTall = false): Code {
  return entry('byFormat', object([entry(name, object(options, isTall))]));
}

/** The entries of a class's options. */
function classOptionsOf({ format, rename, base, options = [] }: ClassOutline): Code[] {
  return [
    ...(rename && !base ? [entry('rename', quote(rename))] : []),
    ...(format?.options.length ? [byFormat(format.name, format.options, format.options.length > 1)] : []),
    ...options,
  ];
}

/** The entries of a field's options. */
function fieldOptionsOf({ key, property, isFlattened, options = [] }: FieldOutline, owner: ClassOutline): Code[] {
  if (isFlattened || keyOf(property, owner.rename) === key) return [...options];
  const name = entry('name', quote(key));
  return [owner.format ? byFormat(owner.format.name, [name]) : name, ...options];
}

/** A field's whole type, as objmap takes it. */
function declaredType(field: FieldOutline): Code {
  return field.optional ? optional(field.type) : field.type.value;
}

function commentsOf({ comments = [] }: { comments?: readonly string[] }, indent = ''): string[] {
  return comments.flatMap((comment) => lineComment(comment, indent));
}

function printDecorated(outlined: ClassOutline): string {
  const { name, base, isAbstract, fields, methods = [] } = outlined;
  const options = classOptionsOf(outlined);
  const members = [
    ...fields.map((field) => printField(field, outlined)),
    ...methods.map((lines) => lines.map((line) => INDENT + line)),
  ];
  // An empty line sets off a member of three lines or more.
  const body = members.flatMap((lines, index) =>
    index > 0 && Math.max(lines.length, members[index - 1]?.length ?? 0) > 2 ? ['', ...lines] : lines,
  );
  const head = `export ${isAbstract ? 'abstract ' : ''}class ${name}${base ? ` extends ${base}` : ''} {`;
  return [
    ...commentsOf(outlined),
    ...(options.length ? linesOf(call('@model', [object(options)])) : []),
    ...(body.length ? [head, ...body, '}'] : [`${head}}`]),
  ].join('\n');
}

function printField(field: FieldOutline, owner: ClassOutline): string[] {
  const options = fieldOptionsOf(field, owner);
  const decorator = call('@field', [declaredType(field), ...(options.length ? [object(options)] : [])]);
  const member = memberOf(field);
  const line = `${INDENT}${flat(decorator)} ${flat(member)};`;
  const lines = line.length <= WIDTH ? [line] : [...linesOf(decorator, INDENT), ...linesOf(member, INDENT, ';')];
  return [...commentsOf(field, INDENT), ...lines];
}

function memberOf({ property, type, optional, isReadonly, initializer }: FieldOutline): Code {
  const name = isReadonly ? `readonly ${property}` : property;
  const annotation = annotationOf(type);
  if (initializer === undefined) return `${name}${optional ? '?' : '!'}: ${annotation}`;
  const isInferred = !isReadonly && ['string', 'number', 'boolean'].includes(annotation);
  return prefixed(isInferred ? `${name} = ` : `${name}: ${annotation} = `, initializer);
}

function printView(outlined: ClassOutline): string {
  const { name, fields } = outlined;
  const entries = fields.flatMap((field) => {
    const [type, options] = [declaredType(field), fieldOptionsOf(field, outlined)];
    const value = options.length ? object([entry('type', type), ...options]) : type;
    return linesOf(prefixed(`${field.property}: `, value), INDENT, ',');
  });
  const options = classOptionsOf(outlined);
  const end = options.length ? linesOf(prefixed('}, ', object(options)), '', ')').join('\n') : '})';
  const declared = fields.filter(({ recursive }) => recursive).map(printDeclared);
  const body = declared.length ? [`${end} {`, ...declared, '}'] : [`${end} {}`];
  return [`export class ${name} extends viewClass({`, ...entries, ...body].join('\n');
}

/** TypeScript cannot infer a base class from its own subclass, so a view states the types of such members. */
function printDeclared({ property, optional, type }: FieldOutline): string {
  const plain = annotationOf(type);
  const readOnly = /[[<]/.test(plain) ? `View<${plain}>` : plain;
  return `${INDENT}declare readonly ${property}: ${readOnly}${optional ? ' | undefined' : ''};`;
}

function printAlias(alias: AliasOutline): string {
  const { name, type, isRecursive, doc } = alias;
  const head = `export type ${name} =`;
  const line = `${head} ${annotationOf(type)};`;
  const isTooLong = line.length > WIDTH && type.types.length > 1;
  return [
    ...commentsOf(alias),
    ...(doc ? docComment(doc) : []),
    ...linesOf(prefixed(`export const ${name}${isRecursive ? `: Type<${name}>` : ''} = `, type.value), '', ';'),
    isTooLong ? `${[head, ...type.types].join(`\n${INDENT}| `)};` : line,
  ].join('\n');
}

/** Strings, comments and regular expressions, whose text comes from the input. */
const TEXT = /'[^'\\]*(?:\\.[^'\\]*)*'|\/\/.*|\/\*[\s\S]*?\*\/|\/(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\[/\n])+\/u/g;

/** What the core exports, each with a sign of its use. */
const USES = {
  afterUnmarshal: /@afterUnmarshal\(/,
  field: /@field\(/,
  'type Infer': /\bInfer</,
  marshal: /\bmarshal\(/,
  model: /@model\(/,
  'type Type': /\bType</,
  'type TypeLike': /\bTypeLike\b/,
  t: /\bt\./,
  unmarshal: /\bunmarshal\(/,
  'type View': /: View</,
  viewClass: /viewClass\(/,
};

function printImport(body: string): string {
  const code = body.replace(TEXT, '');
  const names = Object.entries(USES).filter(([, pattern]) => pattern.test(code));
  return names.length ? `import { ${names.map(([name]) => name).join(', ')} } from '${SCOPE}core';` : '';
}
