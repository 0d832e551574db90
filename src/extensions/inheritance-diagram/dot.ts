/** A diagram in Graphviz's language, with the look that Sphinx gives it. */
import type {Settings} from '../../base/declarations.js';
import type {Entry} from './classes.js';

const ofGraph = {rankdir: 'LR', size: '8.0, 12.0', bgcolor: 'transparent'};
const ofEdges = {arrowsize: 0.5, penwidth: 0.5};
const ofNodes = {
  shape: 'box',
  fontsize: 10,
  height: 0.25,
  // Without font files, Graphviz knows the widths of only a few fonts.
  fontname: 'Helvetica',
  penwidth: 0.5,
  style: 'filled',
  fillcolor: 'white',
};

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** In `conf.py`, a value may have quotes of its own. */
const listed = (attributes: Record<string, unknown>): string =>
  `[${Object.entries(attributes)
    .map(([name, value]) => `${quote(name)}=${quote(String(value).replace(/^"(.*)"$/, '$1'))}`)
    .join(', ')}]`;

/** The `URL` of each box is the name of its class. `parts` is how much of a name's end is shown. */
export function dotOf(entries: Map<string, Entry>, parts: number, settings: Settings): string {
  const aliased = (name: string): string =>
    Object.hasOwn(settings.inheritanceAlias, name) ? settings.inheritanceAlias[name]! : name;
  const lines = [...entries.keys()].sort().flatMap((name) => {
    const {cls, bases} = entries.get(name)!;
    const label = aliased(name.split('.').slice(-parts).join('.'));
    const summary = cls.kind === 'class' ? cls.doc?.[0]?.text : undefined;
    const tooltip = summary ? `${label}: ${summary}` : label;
    return [
      `${quote(name)} ${listed({label, tooltip, URL: aliased(name)})}`,
      ...bases.map((base) => `${quote(base)} -> ${quote(name)}`),
    ];
  });
  return (
    [
      'digraph inheritance {',
      `graph ${listed({...ofGraph, ...settings.inheritanceGraphAttrs})}`,
      `node ${listed({...ofNodes, ...settings.inheritanceNodeAttrs})}`,
      `edge ${listed({...ofEdges, ...settings.inheritanceEdgeAttrs})}`,
      ...lines,
    ].join('\n  ') + '\n}'
  );
}
