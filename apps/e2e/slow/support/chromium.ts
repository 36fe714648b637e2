import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Keeps a page open in the `chromium` on PATH (or the one that CHROMIUM names) until `done` settles. */
export async function browse(url: string, profile: string, done: Promise<unknown>): Promise<void> {
  const flags = [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--user-data-dir=${profile}`,
    // Chromium does not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', [...flags, url], {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: 180_000,
  });
  let log = '';
  browser.stderr.on('data', (chunk) => {
    log += chunk;
  });
  const closed = once(browser, 'close');
  const finished = await Promise.race([done.then(() => true), closed.then(() => false)]);
  browser.kill();
  await closed;
  if (!finished) throw new Error(`Chromium ended before the pages were done:\n${log}`);
}
