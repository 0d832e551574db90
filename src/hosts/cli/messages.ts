/** `messages`: the `.pot` templates that translators start from. */
import fs from 'node:fs';
import path from 'node:path';
import type {Command} from 'commander';
import {pathFrom, repositoryOf, statOf, writeAtomically} from '../../base/files/paths.js';
import {refuse} from './terminal.js';

async function writeTemplates(root: string, out: string): Promise<void> {
  const [{listFolder}, {Site}, {Registry}, {Templates}, {builtIn}] = await Promise.all([
    import('../../core/site/bare.js'),
    import('../../core/site/site.js'),
    import('../../core/extension/registry.js'),
    import('../../extensions/gettext/index.js'),
    import('../registry.js'),
  ]);
  const templates = new Templates();
  const site = new Site({
    options: {pages: 'all', localeDirs: []},
    registry: new Registry(builtIn.extensions, [templates.extension]),
    folder: repositoryOf(root) ?? path.dirname(root),
    configFile: root,
  });
  const listing = listFolder(root, site);
  if (listing.pages.length === 0) return refuse(`there are no pages in "${root}"`);
  site.update([listing]);

  const files = templates.files(out, site.folderOf(listing).environment.settings);
  for (const [name, {content}] of files) writeAtomically(path.join(out, name), content);
  const total = [...files.values()].reduce((sum, {count}) => sum + count, 0);
  console.log(
    `Wrote ${total} messages to ${files.size} .pot ${files.size === 1 ? 'file' : 'files'} in ${pathFrom(process.cwd(), out) || '.'}`,
  );
}

export function addMessages(program: Command): void {
  program
    .command('messages')
    .description("write the .pot files for translators, as Sphinx's gettext builder does")
    .argument('[dir]', 'a docs folder', 'docs')
    .option('--out <dir>', 'where to write them (default: _build/gettext in the docs folder)')
    .action(async (dir: string, {out}: {out?: string}) => {
      if (!statOf(dir)?.isDirectory()) return refuse(`"${dir}" is not a folder`);
      const root = fs.realpathSync(dir);
      await writeTemplates(root, path.resolve(out ?? path.join(root, '_build', 'gettext')));
    });
}
