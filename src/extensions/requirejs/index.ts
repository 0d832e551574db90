/** RequireJS for the outputs that expect it, as the classic Jupyter notebook had it on every page. */
import type {Root} from 'mdast';
import type {Asset, MystComponent} from '../../base/tree/nodes.js';
import {walk} from '../../base/tree/walk.js';
import {defineExtension, type Context} from '../../core/extension/index.js';
import {cellsOf, notebooks} from '../notebooks/index.js';
import {namedScript, staticFiles} from '../static-files/index.js';
import {settings} from './settings.js';

/** The copy that the project's settings name, or else the installed one. `what` needs it. */
export function requireJsFor(what: string, context: Context): string | Asset | undefined {
  const {nbsphinxRequirejsPath: path, htmlJsFiles} = context.settings;
  return (
    namedScript(/(^|\/)require(\.min)?\.js$/, htmlJsFiles, context) ??
    namedScript(/./, [path], context) ??
    context.findPackages(['requirejs'], what)?.[0]!.asset('require.js')
  );
}

/** A script that first asks whether RequireJS is there has another way to load what it needs. */
const expectsRequireJs = (html: string): boolean =>
  /\brequire(js)?(\s*\(\s*\[|\.config\s*\()/.test(html) &&
  !/typeof (window\.)?(define|require)|\(\s*(window|root)\.require(js)?\s*(\)|&&|[!=]=)/.test(html);

/** All the outputs of the page get it, since an earlier one may configure it only if it is there. */
function provideRequireJs(root: Root, context: Context): void {
  if (cellsOf(context).length === 0 || !context.folder.site) return;
  const outputs: MystComponent[] = [];
  walk(root.children, (node) => {
    if (node.type === 'mystComponent' && node.name === 'Cell/Interactive') outputs.push(node);
  });
  if (!outputs.some(({props}) => expectsRequireJs(String(props.html)))) return;
  const requireJs = requireJsFor('an output that uses RequireJS', context);
  for (const {props} of outputs) props.requireJs = requireJs;
}

export const requireJs = defineExtension({
  name: 'requirejs',
  needs: [notebooks, staticFiles],
  settings,
  transforms: {text: provideRequireJs},
});
