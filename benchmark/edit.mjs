// Our share of an edit under `docusaurus start`. With PROFILE=1, also the functions that it goes to.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {freePort} from '../__tests__/support/port.js';
import {fileOf, pagesIn, toctreePage} from './pages.mjs';
import {totalOf} from './profile.mjs';
import {docusaurus, offline, ratio, siteWith} from './sites.mjs';

const rounds = 5;

const edits = {
  'of text': (text, round) => `${text}\nEdit ${round}.\n`,
  'of a heading': (text, round) => text.replace(/^## .*/m, `## Round ${round}`),
  'that adds a label': (text, round) => text.replace(/^## /m, `(round${round})=\n## `),
  'that adds a figure': (text, round) =>
    `${text}\n:::{figure} https://example.org/a.png\nRound ${round}\n:::\n`,
};

async function serve(dir) {
  const profiler = new URL('profiler.mjs', import.meta.url).href;
  const where = ['--no-open', '--host', '127.0.0.1', '--port', String(await freePort())];
  const args = ['--max-old-space-size=8192', '--import', profiler, docusaurus, 'start', ...where];
  const stdio = ['ignore', 'pipe', 'inherit', 'ipc'];
  const child = spawn(process.execPath, args, {cwd: dir, env: offline, stdio});
  const stopped = new AbortController();
  child.on('exit', () => stopped.abort(new Error('docusaurus start has stopped')));
  child.stdout.on('data', (chunk) => /compiled/i.test(chunk) && child.emit('compiled'));
  const next = (event) => once(child, event, {signal: stopped.signal});
  const ask = async (command) => child.send(command) && (await next('message'))[0].result;
  return {ask, compiled: () => next('compiled').then(() => ask('settle')), child};
}

async function timesOf(count) {
  const pages = {...pagesIn('myst', count), 'index.md': toctreePage};
  const dir = siteWith(`edit-${count}`, pages, {plugin: true, sidebar: true});
  const file = path.join(dir, 'docs', fileOf(1));
  const {ask, compiled, child} = await serve(dir);
  const change = (edit, round) => {
    fs.writeFileSync(file, edit(fs.readFileSync(file, 'utf8'), round));
    return compiled();
  };
  try {
    await compiled();
    const times = {};
    for (const [name, edit] of Object.entries(edits)) {
      await change(edit, rounds);
      await ask('start');
      for (let round = 0; round < rounds; round++) await change(edit, round);
      times[name] = (await ask('stop')).map(([owner, seconds]) => [
        owner,
        (1000 * seconds) / rounds,
      ]);
    }
    return times;
  } finally {
    child.kill('SIGKILL');
  }
}

export async function* edit() {
  const small = await timesOf(500);
  const large = await timesOf(5000);
  for (const name of Object.keys(edits)) {
    yield `an edit ${name}, 5,000 pages against 500: ${ratio(totalOf(large[name]), totalOf(small[name]), 'ms')}`;
    for (const [owner, time] of process.env.PROFILE ? large[name].slice(0, 12) : [])
      yield `${time.toFixed(1).padStart(8)} ms ${owner}`;
  }
}
