// Rewrites the derived fields of each package.json. Run it after adding a package, an entry or a runtime dependency.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { derivedManifests } from './packaging/manifests.mjs';

for (const [folder, manifest] of derivedManifests()) {
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
