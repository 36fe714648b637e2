// Takes the README's picture of the playground. Build the packages first.
import { fileURLToPath } from 'node:url';
import { serve } from './site.mjs';
import { launchChromium } from './test/chromium.mjs';

const [site, browser] = await Promise.all([serve(), launchChromium()]);
const page = await browser.newPage({ viewport: { width: 1240, height: 680 }, deviceScaleFactor: 1.5 });
await page.goto(site.url);
await page.selectOption('#example', 'A configuration with mistakes');
await page.locator('#problems li').first().waitFor();
await page.screenshot({ path: fileURLToPath(new URL('../../docs/playground.png', import.meta.url)) });
await Promise.all([browser.close(), site.close()]);
