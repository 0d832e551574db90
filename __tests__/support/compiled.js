// A remark plugin for a site's config that notes each page that is compiled, with its links.
import fs from 'node:fs';
import path from 'node:path';

/** For `makeSite`'s `code`. It gives the first docs instance the plugin. */
export const recorder = `
const record = () => (tree, file) => {
  const links = [];
  const textOf = (node) => node.value ?? (node.children ?? []).map(textOf).join('');
  const visit = (node) => (node.type === 'link' ? links.push(textOf(node) + ' -> ' + node.url) : node.children?.forEach(visit));
  visit(tree);
  require('node:fs').appendFileSync(__dirname + '/compiled.log', JSON.stringify([file.basename, links]) + '\\n');
};
(config.presets[0][1].docs.remarkPlugins ??= []).push(record);
`;

export function compiledIn(site) {
  const log = path.join(site.dir, 'compiled.log');
  return {
    clear: () => fs.writeFileSync(log, ''),
    /** The latest links of each page that was compiled since `clear`. */
    read: () =>
      fs.existsSync(log)
        ? Object.fromEntries(
            fs
              .readFileSync(log, 'utf8')
              .split('\n')
              .slice(0, -1)
              .map((line) => JSON.parse(line)),
          )
        : {},
  };
}
