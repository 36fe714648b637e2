// The process of one job. It loads only what that job needs, and prints its figures as JSON.
import type { Job } from './measure/job.js';

const job: Job = JSON.parse(process.argv[2] ?? '');
const { measure } = await import(`./sections/${job.section}.js`);
console.log(JSON.stringify(await measure(job)));
