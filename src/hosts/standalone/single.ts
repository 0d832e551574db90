/** One page by itself, with no site around it. */
import path from 'node:path';
import {normalizeText} from '../../base/files/decode.js';
import {Gate} from '../../base/files/gate.js';
import {pathFrom} from '../../base/files/paths.js';
import type {Asset} from '../../base/tree/nodes.js';
import {isSuppressed, tidyWarnings} from '../../base/warnings/report.js';
import {collectInto, type Warning} from '../../base/warnings/types.js';
import {Registry} from '../../core/extension/registry.js';
import type {Inventories} from '../../core/inventory/index.js';
import type {Environment, ParsedPage} from '../../core/page/types.js';
import {Project} from '../../core/project/project.js';
import type {Page} from '../../core/project/types.js';
import {renderSemantic} from '../../core/render/semantic.js';
import {settingsOf, type Options} from '../../core/site/options.js';
import {readPage, resolvePage, withOutline} from '../../core/site/pipeline.js';
import {summaryOf} from '../../core/site/summary.js';

export interface StandalonePage extends ParsedPage {
  environment: Environment;
}

const mediaTypes: Record<string, string> = {svg: 'svg+xml', jpg: 'jpeg'};

/** Reads one page. Without the page's own path in `given`, it can include no other file. */
export function readAlone(
  text: string,
  options: Options,
  registry: Registry,
  given: string | undefined,
  more: Pick<Environment, 'extra' | 'format'> = {},
): StandalonePage {
  const file = path.resolve(given ?? 'input.md');
  const root = path.dirname(file);
  const settings = registry.schema.layer(settingsOf(options));
  const gate = Gate.around(given ? [root] : [], settings.allowedFolders);
  const environment: Environment = {
    settings,
    registry,
    root,
    gate,
    strictMarkdown: true,
    store(bytes, suffix) {
      const type = suffix.replace(/^\./, '');
      return `data:image/${mediaTypes[type] ?? type};base64,${Buffer.from(bytes).toString('base64')}`;
    },
    ...more,
  };
  return {...readPage(file, normalizeText(text), environment, true), environment};
}

/** Makes the page's tree one that any unified pipeline turns into HTML, and gives all its warnings. */
export function renderAlone(
  read: StandalonePage,
  inventories: Inventories,
  mdx = false,
): Warning[] {
  const {file, tree, settings} = read;
  const {root, gate, registry} = read.environment;
  const indexed = withOutline(read, registry);
  const {outline, title = '', warnings} = summaryOf(indexed);
  const page: Page = {
    file,
    name: path.parse(file).name,
    url: '',
    title,
    settings,
    outline,
    readOutline: () => outline,
    readTree: () => structuredClone(tree),
    partials: [],
  };
  const project = new Project([
    {instance: root, isCurrent: true, root, gate, registry, settings, inventories, pages: [page]},
  ]);
  resolvePage(indexed, page, project, collectInto(warnings));
  const urlOf = (asset: Asset): string =>
    (asset.file.startsWith('data:') ? asset.file : encodeURI(pathFrom(root, asset.file))) +
    (asset.hash ? `#${asset.hash}` : '');
  renderSemantic(tree, {settings, standIns: registry.standIns, urlOf, mdx});
  return tidyWarnings(
    [...warnings, ...project.warnings()].filter(
      (one) => !isSuppressed(one, settings.suppressWarnings),
    ),
  );
}
