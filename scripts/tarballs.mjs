// Packs the packages into tarballs/, and lists the tarballs. pnpm itself would list every file in each.
import { readdirSync } from 'node:fs';
import { run } from './run.mjs';

run('pnpm --filter "./packages/*" --filter @objmap/cli --filter @objmap/migrate pack --pack-destination tarballs');
for (const name of readdirSync(new URL('../tarballs', import.meta.url))) console.log(`tarballs/${name}`);
