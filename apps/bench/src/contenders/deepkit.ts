import { fileURLToPath } from 'node:url';
import { castFunction, Serializer, serializeFunction } from '@deepkit/type';
import { DeepkitLoader } from '@deepkit/type-compiler';
import { Money } from '../workloads/money.js';
import type { Mapping } from '../workloads/workload.js';
import type { Outline } from './outline.js';
import { plainClasses } from './plain-classes.js';

/** @deepkit/type, on classes that its own compiler has reflected, through its ready-made `cast` and `serialize`. */
export async function declare(outline: Outline): Promise<Mapping> {
  const classOf = await plainClasses(outline, {
    rewrite: (source) => new DeepkitLoader().transform(source, fileURLToPath(new URL('models.ts', import.meta.url))),
    // Deepkit writes null for a property that is there and undefined.
    useDefineForClassFields: false,
  });
  const serializer = new Serializer();
  serializer.deserializeRegistry.registerClass(classOf('Money'), (_, state) => state.convert(Money.parse));
  serializer.serializeRegistry.registerClass(classOf('Money'), (_, state) => state.convert(Money.format));
  return {
    read: castFunction(serializer, undefined, classOf(outline.root)),
    write: serializeFunction(serializer, undefined, classOf(outline.root)),
  };
}
