/** `docusaurus-myst/remark`: MyST for unified and `@mdx-js/mdx`, one page at a time. */
import path from 'node:path';
import type {Root} from 'mdast';
import type {Processor, Transformer} from 'unified';
import type {VFile} from 'vfile';
import {collectInto, type Warning} from '../../base/warnings/types.js';
import {loadInventories, noInventories, type Inventories} from '../../core/inventory/index.js';
import {settingsOf} from '../../core/site/options.js';
import {isMdxPipeline, syntaxOf} from '../../core/syntax/others.js';
import {registryFor, type Options} from '../registry.js';
import {readAlone, renderAlone, type StandalonePage} from './single.js';

export type {Options};

function report(warnings: Warning[], page: StandalonePage, file: VFile): void {
  for (const {type, message, line, file: where} of warnings) {
    const reason =
      where === page.file ? message : `${path.relative(file.cwd, where)}:${line}: ${message}`;
    const place = where === page.file ? {line, column: 1} : undefined;
    file.message(reason, {place, source: 'myst', ruleId: type});
  }
  if (page.settings.warningsAsErrors && warnings.length > 0) {
    file.fail(
      `${warnings.length} MyST warnings, and "warningsAsErrors" is set; the first: ${warnings[0]!.message}`,
    );
  }
}

/**
 * The remark plugin. It becomes the processor's parser, so it goes after `remark-parse`. Warnings
 * become the file's messages.
 */
export default function remarkMyst(this: Processor, given?: Options | null): Transformer<Root> {
  const options = given ?? {};
  const registry = registryFor(options);
  const pages = new WeakMap<VFile, StandalonePage>();
  this.parser = (text, file) => {
    const format = isMdxPipeline(this) ? 'mdx' : 'md';
    const page = readAlone(
      text,
      options,
      registry,
      file.path && path.resolve(file.cwd, file.path),
      {
        format,
        extra: syntaxOf(this),
      },
    );
    pages.set(file, page);
    latest = page;
    file.data.matter ??= page.frontMatter;
    return page.tree;
  };
  // `parse(text)` and then `run(tree)` make a file each.
  let latest: StandalonePage | undefined;

  const settings = registry.schema.layer(settingsOf(options));
  const loadWarnings: Warning[] = [];
  let loading: Promise<Inventories> | undefined;

  return (tree, file) => {
    const page = pages.get(file) ?? (latest?.tree === tree ? latest : undefined);
    if (!page)
      file.fail(
        'docusaurus-myst/remark can only run on a tree that it parsed; use it after remark-parse',
      );
    const finish = (inventories: Inventories): undefined => {
      const warnings = renderAlone({...page!, tree}, inventories, isMdxPipeline(this));
      report([...loadWarnings.splice(0), ...warnings], page!, file);
    };
    if (Object.keys(settings.inventories).length === 0) return finish(noInventories);
    const origin = {file: page!.file, line: 1};
    loading ??= loadInventories(settings, {
      base: file.cwd,
      warn: collectInto(loadWarnings),
      origin,
    });
    return loading.then(finish);
  };
}
