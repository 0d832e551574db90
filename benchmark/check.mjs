// `check` against the other tools that find the same faults, and against itself on ten times the pages.
import fs from 'node:fs';
import path from 'node:path';
import {writeFiles} from '../__tests__/support/files.js';
import {pagesIn, toctreePage} from './pages.mjs';
import {best, bestInTurns, folderWith, ratio, repository, timed} from './sites.mjs';

const reportMemory =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
export const check = (dir, docs = 'docs', statuses = [0]) =>
  timed(
    dir,
    process.execPath,
    ['--import', reportMemory, path.join(repository, 'lib/hosts/cli/main.js'), 'check', docs],
    statuses,
  );

function sphinx(pages) {
  const conf = 'extensions = ["myst_parser"]\nmyst_enable_extensions = ["colon_fence"]\n';
  const dir = folderWith('sphinx', {...pages, 'index.md': toctreePage, 'conf.py': conf});
  return timed(dir, path.join(repository, '.scratch/python/bin/python'), [
    '-m',
    'sphinx',
    '-q',
    '-b',
    'dummy',
    '-j',
    'auto',
    'docs',
    'out',
  ]).seconds;
}

/** With a template of its own, mystmd fetches nothing. */
function mystmd(pages, command) {
  const dir = folderWith('mystmd', {
    ...pages,
    'myst.yml': 'version: 1\nproject: {}\nsite: {template: ../template}\n',
  });
  writeFiles(dir, {
    'template/template.yml':
      'jtex: v1\ntitle: Stub\nbuild: {install: "true", start: "true"}\nfiles: []\n',
  });
  fs.mkdirSync(path.join(dir, 'template/node_modules'));
  return timed(path.join(dir, 'docs'), command, ['build', '--site']).seconds;
}

export function* rivals() {
  const pages = pagesIn('myst', 500);
  const [theirs, ours] = bestInTurns(
    5,
    () => sphinx(pages),
    () => check(folderWith('check', pages)).seconds,
  );
  yield `Sphinx -b dummy -j auto against check, 500 pages, best of 5: ${ratio(theirs, ours)}`;
  const command = process.env.MYSTMD;
  if (command)
    yield `mystmd against check, 500 pages: ${ratio(
      best(3, () => mystmd(pages, command)),
      ours,
    )}`;
  else yield 'mystmd: not measured; set MYSTMD to its command';
}

export function* scale() {
  const [small, large] = [500, 5000].map((count) =>
    folderWith(`check-${count}`, pagesIn('myst', count)),
  );
  const {seconds, stderr} = check(large);
  yield `check, 5,000 pages against 500: ${ratio(
    seconds,
    best(3, () => check(small).seconds),
  )}, in ${Math.round(Number(stderr) / 1024)} MB`;
}
