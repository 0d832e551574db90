// `npm run benchmark -- [NAME...]`, after `npm run build`. Every figure is a ratio taken in one run.
import {api, apiScale} from './api.mjs';
import {builds, idle, scripts} from './builds.mjs';
import {rivals, scale} from './check.mjs';
import {edit} from './edit.mjs';
import {install} from './install.mjs';
import {limits} from './limits.mjs';

const benchmarks = {limits, install, builds, idle, scripts, rivals, scale, edit, api, apiScale};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);

for (const name of names) {
  if (!Object.hasOwn(benchmarks, name))
    throw new Error(`The benchmarks are: ${Object.keys(benchmarks).join(', ')}.`);
  for await (const line of benchmarks[name]()) console.log(line);
}
