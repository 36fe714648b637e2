import { serve } from './site.mjs';

const { url } = await serve();
console.log(`The playground is at ${url}\nPress Ctrl+C to stop it.`);
