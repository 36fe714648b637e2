import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** A minified bundle, and the paths of the modules that have code in it. */
export interface Bundle {
  readonly code: Uint8Array;
  readonly modules: readonly string[];
}

/** Bundles a program that imports `field`, `model` and `t`, and the given names from a package. */
export function bundleForBrowser(names: string, from: string): Promise<Bundle> {
  return bundleProgram(`export { field, model, t } from '@objmap/core'; export { ${names} } from '${from}';`);
}

/** Bundles a program for a browser. */
export async function bundleProgram(contents: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    // The workspace's own `paths` lead to the sources; a user gets the built packages.
    tsconfigRaw: {},
    metafile: true,
    write: false,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    code: Buffer.concat(outputFiles.map((file) => file.contents)),
    modules: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => path),
  };
}
