import {render} from './render.js';

const show = (props = {}) =>
  Object.entries(props)
    .filter(([name, value]) => value !== undefined && !['svg', 'data-myst-preview'].includes(name))
    .map(([name, value]) => `${name}=${value.asset ? value.asset : value}`)
    .join('; ');

function outlineOf(node) {
  const inner = (node.children ?? []).map(outlineOf).filter(Boolean).join(' ');
  if (node.type === 'mystSlot') return `${node.name}:[${inner}]`;
  if (node.type === 'mystTarget') return `#${node.name}`;
  if (node.value !== undefined) return node.value.trim();
  const name = node.name ?? node.tag ?? node.url;
  const props = show(node.props ?? node.data?.props);
  if (!name && !props) return inner;
  return (name ?? node.type) + (props && `(${props})`) + (inner && `{${inner}}`);
}

/** A page in one line, as `Component(props){slot:[…] children}`, with its warnings. */
export function outline(source, options) {
  const {tree, warnings, messages} = render(source, options);
  return {page: outlineOf(tree), warnings, messages};
}

/** A directive, with a fence that is longer than any in its lines. */
export function directive(opening, ...lines) {
  const body = lines.map((line) => `${line}\n`).join('');
  const fence = ':'.repeat(
    Math.max(2, ...(body.match(/^:+(?=\{)/gm) ?? []).map((run) => run.length)) + 1,
  );
  return `${fence}${opening}\n${body}${fence}`;
}
