/** One page by itself, with no site around it. */
import path from 'node:path';
import {normalizeText} from '../files/decode.js';
import {Gate} from '../files/gate.js';
import {pathFrom} from '../files/paths.js';
import type {Inventories} from '../inventory/index.js';
import {Project} from '../project/project.js';
import {resolvePage} from '../project/resolve.js';
import type {Page} from '../project/types.js';
import {readPage} from '../read/index.js';
import {Registry} from '../read/registry.js';
import type {Environment, ReadPage} from '../read/types.js';
import {renderSemantic} from '../render/semantic.js';
import {layerSettings} from '../settings/resolve.js';
import type {Asset} from '../tree/nodes.js';
import {isSuppressed, tidyWarnings} from '../warnings/report.js';
import {collectInto, type Warning} from '../warnings/types.js';
import {entryOf} from './entry.js';
import {settingsOf, type Options} from './options.js';

export interface SinglePage extends ReadPage {
  file: string;
  gate: Gate;
}

const builtIn = new Registry();
const mediaTypes: Record<string, string> = {svg: 'svg+xml', jpg: 'jpeg'};

/** Text that is in no `given` file can read no other file either. */
export function readAlone(
  text: string,
  options: Options,
  given: string | undefined,
  more: Pick<Environment, 'extra' | 'format'> = {},
): SinglePage {
  const file = path.resolve(given ?? 'input.md');
  const root = path.dirname(file);
  const settings = layerSettings(settingsOf(options));
  const gate = Gate.around(given ? [root] : [], settings.allowedFolders);
  const environment: Environment = {
    settings,
    registry: options.directives || options.roles ? new Registry(options) : builtIn,
    root,
    gate,
    strictMarkdown: true,
    store(bytes, suffix) {
      const type = suffix.replace(/^\./, '');
      return `data:image/${mediaTypes[type] ?? type};base64,${Buffer.from(bytes).toString('base64')}`;
    },
    ...more,
  };
  return {...readPage(file, normalizeText(text), environment, true), file, gate};
}

/** Makes the page's tree one that any unified pipeline turns into HTML, and gives all its warnings. */
export function renderAlone(read: SinglePage, inventories: Inventories, mdx = false): Warning[] {
  const {file, gate, tree, settings} = read;
  const {outline, title = '', warnings} = entryOf(file, read);
  const root = path.dirname(file);
  const page: Page = {
    file,
    name: path.parse(file).name,
    url: '',
    title,
    settings,
    outline,
    readOutline: () => outline,
    partials: [],
  };
  const project = new Project([
    {instance: root, isCurrent: true, root, gate, settings, inventories, pages: [page]},
  ]);
  project.answersOf(page, collectInto(warnings));
  resolvePage(tree, page, project);
  const urlOf = (asset: Asset): string =>
    (asset.file.startsWith('data:') ? asset.file : encodeURI(pathFrom(root, asset.file))) +
    (asset.hash ? `#${asset.hash}` : '');
  renderSemantic(tree, {settings, urlOf, mdx});
  return tidyWarnings(
    [...warnings, ...project.warnings()].filter(
      (one) => !isSuppressed(one, settings.suppressWarnings),
    ),
  );
}
