import { chooseNames, faultOfName, type Wish } from '../../print/class-names.js';
import { pascalOf } from '../../print/words.js';
import type { Declaration } from '../types/model-type.js';

/**
 * Names every declaration. `exportNames` has what the root or the components must be exported as. One of those keeps that
 * name if a class can have it. `reserved` are names that the module needs for itself.
 */
export function nameDeclarations(
  declarations: ReadonlySet<Declaration>,
  exportNames: ReadonlyMap<Declaration, string>,
  { rootName, reserved }: { rootName: string | undefined; reserved: readonly string[] },
): Map<Declaration, string> {
  const settled = new Map<Declaration | string, string>(reserved.map((name) => [name, name]));
  const taken = new Set(reserved);
  const settle = (declaration: Declaration, name: string): void => {
    if (settled.has(declaration) || taken.has(name) || faultOfName(name)) return;
    settled.set(declaration, name);
    taken.add(name);
  };
  for (const [declaration, name] of exportNames) settle(declaration, name);
  for (const declaration of exportNames.keys()) settle(declaration, pascalOf(declaration.site.words));

  const aliases = new Map([...declarations].flatMap((each) => (each.kind === 'alias' ? [[each.site, each]] : [])));
  // A named schema has the first claim to its name.
  const byClaim = [...declarations].sort((a, b) => Number(!a.schema) - Number(!b.schema));
  const wishes = new Map<Declaration | string, Wish<Declaration | string>>();
  for (const declaration of byClaim) {
    const { kind, site } = declaration;
    // The alias has the name, and the class is one of its members.
    const isMember = kind === 'class' && aliases.has(site);
    const owner = site.owner ?? (site.union && aliases.get(site.union));
    wishes.set(declaration, {
      name: pascalOf(isMember ? [...site.words, 'object'] : site.words),
      owner: owner && rootName !== undefined && settled.get(owner) === rootName ? undefined : owner,
      // Among the components of an API, a name such as `Status` would not say whose it is.
      prefersPrefix: rootName === undefined || undefined,
    });
  }
  return chooseNames(wishes, settled, rootName ?? 'Schema') as Map<Declaration, string>;
}
