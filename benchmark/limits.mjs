// What it costs to refuse an input that is past a limit. Each is checked in a process of its own.
import path from 'node:path';
import {pastLimits} from '../__tests__/support/past-limits.js';
import {folderWith, repository, timed} from './sites.mjs';

const reportUsage =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';
const command = path.join(repository, 'lib/hosts/cli/main.js');

export function* limits() {
  for (const [limit, what, files, warning] of pastLimits) {
    const args = ['--import', reportUsage, command, 'check', 'docs'];
    const {seconds, stdout, stderr} = timed(
      folderWith('limit', files()),
      process.execPath,
      args,
      [1],
    );
    if (!stdout.includes(warning))
      throw new Error(`For ${limit}, there is no warning "${warning}".`);
    const {userCPUTime, systemCPUTime, maxRSS} = JSON.parse(stderr);
    const processor = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
    yield `${limit}, ${what}: refused in ${seconds.toFixed(1)} s (${processor} s of processor time) and ${Math.round(maxRSS / 1024)} MB`;
  }
}
