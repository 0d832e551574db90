import {element} from '../../base/tree/build.js';
import {defineRole, type RoleSpec} from '../../core/extension/index.js';
import {linkTo, type LinkType} from './links.js';
import {colors} from './options.js';

const variants = colors.flatMap((color) => [color, `${color}-line`]);

function classesOf(name: string, family: string): string {
  const [color, line] = name.slice(family.length + 1).split('-');
  if (!color) return 'badge sd-badge';
  return line
    ? `badge sd-badge sd-outline-${color} sd-text-${color}`
    : `badge sd-badge sd-bg-${color} sd-bg-text-${color}`;
}

const unescape = (text: string): string => text.trim().replaceAll('\\;', ';');

/** Splits `text ; tooltip` at the last semicolon that `separator` matches, if text follows it. */
function splitTooltip(content: string, separator: RegExp): [text: string, tooltip?: string] {
  const last = [...content.matchAll(separator)].at(-1);
  const end = last ? last.index + last[0].length : content.length;
  const tooltip = unescape(content.slice(end));
  return tooltip ? [unescape(content.slice(0, end - 1)), tooltip] : [unescape(content)];
}

const plainBadge = defineRole({
  name: 'bdg',
  aliases: variants.map((variant) => `bdg-${variant}`),
  description: 'A badge, filled as `bdg-primary` or outlined as `bdg-primary-line`.',
  run({name, content}) {
    const [text, title] = splitTooltip(content, /(?<!\\);/g);
    return element('span', {className: classesOf(name, 'bdg'), title}, text);
  },
});

const linkedBadge = (family: string, type: LinkType, description: string): RoleSpec =>
  defineRole({
    name: family,
    aliases: variants.map((variant) => `${family}-${variant}`),
    description,
    run({name, content}, context) {
      // A URL may have semicolons, so a tooltip can follow only `text <target>`.
      const [link, title] = splitTooltip(content, />\s*;/g);
      const at = link.endsWith('>') ? link.lastIndexOf('<') : -1;
      const [text, target] =
        at > 0 ? [link.slice(0, at).trim(), link.slice(at + 1, -1)] : ['', link];
      return linkTo(context, type, target, text, {className: classesOf(name, family), title});
    },
  });

export const badgeRoles = [
  plainBadge,
  linkedBadge('bdg-link', 'url', 'A badge that links to a URL.'),
  linkedBadge('bdg-ref', 'any', 'A badge that refers to a label, page or other target.'),
];
