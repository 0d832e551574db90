/** mystmd's other names for roles and options, and the options that it takes where they do nothing. */
import {numberingOptions} from '../../base/tree/caption.js';
import type {MystDirective} from '../../base/tree/nodes.js';
import type {Context, RoleSpec, Search} from '../../core/extension/index.js';

const roleNames = new Map(
  Object.entries({
    'icon:oct': 'octicon',
    'icon:mrg': 'material-regular',
    'icon:mol': 'material-outlined',
    'material-outline': 'material-outlined',
    'icon:mrd': 'material-round',
    'icon:msp': 'material-sharp',
    'icon:mtt': 'material-twotone',
    'icon:fab': 'fab',
    'icon:far': 'far',
    'icon:fas': 'fas',
  }),
);

export function findRole(written: string, {declared}: Search<RoleSpec>): RoleSpec | undefined {
  const name = roleNames.get(written.toLowerCase());
  const spec = name && !declared(written) && declared(name);
  return spec ? {...spec, run: (role, context) => spec.run({...role, name}, context)} : undefined;
}

const optionNames = new Map(
  Object.entries({
    number: 'enumerator',
    numbered: 'enumerated',
    w: 'width',
    h: 'height',
    'no-subfig': 'no-subfigures',
    'no-subfigure': 'no-subfigures',
  }),
);

/** mystmd has one directive for each of these pairs. The second takes the options that the first lacks. */
const twins: Record<string, [name: string, options: string[]]> = {
  tab: ['tab-item', ['sync', 'selected']],
  include: ['literalinclude', ['lineno-match']],
  literalinclude: ['include', ['literal', 'code', 'start-line', 'end-line']],
  contents: ['toc', ['context', 'kind', 'maxdepth']],
  toctree: ['toc', ['context', 'kind', 'depth']],
};

function becomeTwin(node: MystDirective): void {
  const has = (...names: string[]): boolean => node.options.some(({name}) => names.includes(name));
  const add = (name: string, value = ''): number => node.options.unshift({name, value, offset: 0});
  const name = node.name.toLowerCase();
  if (!Object.hasOwn(twins, name) || !has(...twins[name]![1])) return;
  node.name = twins[name]![0];
  if (name === 'literalinclude') add('literal');
  if (name === 'include') node.options = node.options.filter((one) => one.name !== 'literal');
  if (name === 'contents' && !has('context', 'kind')) add('context', 'section');
}

/** mystmd reads these as the first lines of the body. */
function moveIndexOptions(node: MystDirective): void {
  node.options = node.options.filter(({name, value}) => {
    const type = name.toLowerCase().replace('-', '');
    if (!/^(single|pair|triple|see|seealso)$/.test(type)) return true;
    node.body = `${type}: ${value}\n${node.body}`;
    return false;
  });
}

/** Rewrites a directive that has yet to run, so that it has only names that we declare. */
export function respell(node: MystDirective, context: Context): undefined {
  if (node.options.length === 0) return;
  becomeTwin(node);
  const name = node.name.toLowerCase();
  if (name === 'index') moveIndexOptions(node);

  const spec = context.extensions
    .flatMap(({directives = []}) => directives)
    .findLast((one) => one.name === name || one.aliases?.includes(name));
  if (!spec || spec.otherOptions) return;
  const takes = (option: string): boolean => Object.hasOwn(spec.options ?? {}, option);
  node.options = node.options.flatMap((option) => {
    if (takes(option.name)) return option;
    const other = optionNames.get(option.name) ?? option.name;
    if (takes(other)) return {...option, name: other};
    // Nearly every directive takes these in mystmd, though few have a number to show.
    return Object.hasOwn(numberingOptions, other) ? [] : option;
  });
}
