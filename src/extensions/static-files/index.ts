/** Sphinx's `html_js_files` and `html_css_files`: the scripts and style sheets of every page. */
import type {Root} from 'mdast';
import {asRecord, asText} from '../../base/settings/data.js';
import type {Asset, Props} from '../../base/tree/nodes.js';
import {isExternal} from '../../base/tree/urls.js';
import {defineExtension, type Context} from '../../core/extension/index.js';
import {linkExtraFiles} from './extra-files.js';
import {staticAssets} from './files.js';
import {settings} from './settings.js';

export {staticAssets};

interface Entry {
  name?: string;
  /** The code of a script that has no file. */
  body?: string;
  priority: number;
  attributes: Record<string, string>;
}

/** Sphinx orders the files by their priority, which is 800 for those of `conf.py`. */
function entriesOf(given: unknown[]): Entry[] {
  const entries = given.map((one): Entry => {
    const [name, details] = [one].flat();
    const {priority = 800, body, loading_method: method, ...others} = asRecord(details);
    const pairs = Object.entries({...others, ...(asText(method) && {[asText(method)!]: ''})});
    const attributes = Object.fromEntries(pairs.map(([key, value]) => [key, asText(value) ?? '']));
    return {name: asText(name), body: asText(body), priority: Number(priority), attributes};
  });
  return entries.sort((a, b) => a.priority - b.priority);
}

/** The URL of a file, followed by the files that it loads. */
const sourcesOf = (name: string, context: Context): (string | Asset)[] =>
  isExternal(name) ? [name] : staticAssets(name, context);

/** The first script in a list of them whose name matches. */
export function namedScript(
  pattern: RegExp,
  given: unknown[],
  context: Context,
): string | Asset | undefined {
  const name = entriesOf(given).find((entry) => pattern.test(entry.name ?? ''))?.name;
  return name ? sourcesOf(name, context)[0] : undefined;
}

function addFiles(root: Root, context: Context): void {
  const {htmlCssFiles, htmlJsFiles} = context.settings;
  if (!context.folder.site) return;
  const add = (component: string, url: string, {name, body, attributes}: Entry): void => {
    // Sphinx also says nothing of a missing file, which a theme or an extension may have supplied.
    const [source, ...beside] = name ? sourcesOf(name, context) : [];
    const props: Props = source ? {[url]: source, beside} : {code: body};
    if (source ?? body) root.children.push(context.component(component, {...props, attributes}));
  };
  for (const entry of entriesOf(htmlCssFiles))
    add('Stylesheet', 'href', {...entry, body: undefined});
  for (const entry of entriesOf(htmlJsFiles)) add('Script', 'src', entry);
}

export const staticFiles = defineExtension({
  name: 'static-files',
  settings,
  transforms: {add: linkExtraFiles, end: addFiles},
  standIns: {Script: () => [], Stylesheet: () => []},
});
