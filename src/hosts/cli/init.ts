/** `docusaurus-myst init`: writes a site for an existing Sphinx, Jupyter Book or mystmd project. */
import fs from 'node:fs';
import path from 'node:path';
import type {Command} from 'commander';
import {isTaken, statOf} from '../../base/files/paths.js';
import {quoted} from '../../base/tree/names.js';
import {messageOf} from '../../base/warnings/types.js';
import {configNames} from './config.js';
import {ownDependency, peersAmong} from './init/dependency.js';
import {siteFiles} from './init/files.js';
import {lossesOf} from './init/losses.js';
import {runConf, savedOptions} from './init/run-conf.js';
import {survey} from './init/survey.js';
import {lossesInPages, tryPages} from './init/trial.js';
import {colour, counted, refuse} from './terminal.js';

interface Flags {
  runConf?: boolean;
  python?: string;
}

function run(docs: string, site: string, flags: Flags): void {
  const [docsDir, siteDir] = [path.resolve(docs), path.resolve(site)];
  if (!statOf(docsDir)?.isDirectory()) return refuse(`there is no folder "${docs}"`);
  if (flags.python && !flags.runConf) return refuse('"--python" is used only with "--run-conf"');
  const ran = flags.runConf ? runConf(docsDir, flags.python) : undefined;
  const found = survey(docsDir, siteDir, ran?.values);
  if (ran) found.saved = savedOptions(found, siteDir);
  if (found.pages.length === 0) return refuse(`there are no pages in "${docs}"`);

  const trial = tryPages(found, siteDir);
  const files = siteFiles(
    {
      ...found,
      allowedFolders: trial.allowedFolders,
      pythonPaths: trial.pythonPaths,
      peers: peersAmong(trial.packages),
    },
    siteDir,
    ownDependency(),
  );
  const taken = [...new Set([...files.keys(), ...configNames])].filter((name) =>
    isTaken(path.join(siteDir, name)),
  );
  if (taken.length > 0) {
    return refuse(
      `"${site}" already has ${quoted(taken)}; nothing was written. Name a new folder after "${docs}"`,
    );
  }
  const losses = [...lossesOf(found), ...lossesInPages(trial)];
  if (ran?.problem)
    losses.push(
      `What extensions and hooks add to the settings, as they did not all run: ${ran.problem}.`,
    );
  const mayHelp =
    !ran && found.project?.tool === 'sphinx' && found.project.warnings.some(({option}) => option);
  for (const [name, content] of files) {
    fs.mkdirSync(path.dirname(path.join(siteDir, name)), {recursive: true});
    fs.writeFileSync(path.join(siteDir, name), content, {flag: 'wx'});
  }

  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [[colour.bold(title), ...lines].join('\n  ')] : [];
  const from = found.project
    ? `, with the settings of ${path.basename(found.project.files[0]!)}`
    : '';
  const written = [...files.keys()]
    .sort()
    .map((name) => path.relative('.', path.join(siteDir, name)));
  const report = [
    ...section(`Wrote a site for ${counted(found.pages.length, 'page')}${from}:`, written),
    ...section('Saved from conf.py as plugin options:', Object.keys(found.saved ?? {})),
    ...section(
      'What will not carry over:',
      losses.map((line) => `- ${line}`),
    ),
    ...(mayHelp
      ? ['To have conf.py run once and its values saved, delete these files and add "--run-conf".']
      : []),
    ...section('Next:', [
      ...(siteDir === process.cwd() ? [] : [`cd ${/\s/.test(site) ? `"${site}"` : site}`]),
      'npm install',
      ...(trial.neverRun.length > 0
        ? [
            `npx docusaurus-myst execute  # to fill in the outputs of ${counted(trial.neverRun.length, 'page')}`,
          ]
        : []),
      'npm run build',
    ]),
    'Before you publish, check "url" and "baseUrl" in docusaurus.config.js.',
  ];
  console.log(report.join('\n\n'));
}

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a Docusaurus site for a Sphinx, Jupyter Book or mystmd project')
    .argument('<docs-dir>', 'the folder that has conf.py, _config.yml or myst.yml')
    .argument('[site-dir]', 'where to write the site', '.')
    .option('--run-conf', 'run conf.py once, and save what a build cannot work out as options')
    .option(
      '--python <command>',
      'the Python that runs it (default: that of the virtual environment)',
    )
    .action((docs: string, site: string, flags: Flags) => {
      try {
        run(docs, site, flags);
      } catch (error) {
        refuse(messageOf(error));
      }
    });
}
