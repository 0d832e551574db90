/** Roles that link to numbered documents and to manual pages. */
import {element, link} from '../../base/tree/build.js';
import {capitalized, squeeze} from '../../base/tree/names.js';
import {runsCode, splitFragment} from '../../base/tree/urls.js';
import {defineRole, type RoleSpec} from '../../core/extension/index.js';

interface Series extends Omit<RoleSpec, 'run'> {
  pattern?: RegExp;
  url(number: string): string;
  /** Gives the text after the name of the series, when that differs from the target as it was written. */
  label?(target: string): string;
}

const series = ({pattern = /^\d+$/, url, label, ...spec}: Series): RoleSpec =>
  defineRole({
    ...spec,
    run({title, target, content}, context) {
      const name = spec.name.toUpperCase();
      const [number, fragment] = splitFragment(target);
      if (!pattern.test(number)) {
        context.warn('role_parse', `"${target}" is not a valid ${name} number`);
        return content;
      }
      const href = url(number.replace(/^0+(?=\d)/, '')) + (fragment ? `#${fragment}` : '');
      return link(href, element('strong', {}, title ?? `${name} ${label?.(target) ?? target}`));
    },
  });

export const documentRoles = [
  series({
    name: 'pep',
    aliases: ['pep-reference'],
    description: 'A link to a Python Enhancement Proposal, by its number.',
    url: (number) => `https://peps.python.org/pep-${number.padStart(4, '0')}/`,
  }),
  series({
    name: 'rfc',
    aliases: ['rfc-reference'],
    description: 'A link to a Request for Comments, such as `2324` or `2324#section-2`.',
    url: (number) => `https://datatracker.ietf.org/doc/html/rfc${number}.html`,
    label: (target) =>
      target
        .replace(/#(appendix|page|section)(?:-|$)/, (_, part: string) => ` ${capitalized(part)} `)
        .trim(),
  }),
  series({
    name: 'cve',
    description: 'A link to a CVE record, such as `2020-10735`.',
    pattern: /^\d{4}-\d+$/,
    url: (number) => `https://www.cve.org/CVERecord?id=CVE-${number}`,
  }),
  series({
    name: 'cwe',
    description: 'A link to a Common Weakness Enumeration entry, by its number.',
    url: (number) => `https://cwe.mitre.org/data/definitions/${number}.html`,
  }),
  defineRole({
    name: 'manpage',
    description: 'A manual page, such as `ls(1)`; a link when `manpagesUrl` is set.',
    run({title, target, content}, {settings}) {
      const path = squeeze(target);
      const [, page = path, section = ''] = /^(.+)[(.]([1-9]\w*)?\)?$/.exec(path) ?? [];
      const parts = {path, page, section};
      const url = settings.manpagesUrl?.replace(
        /\{(path|page|section)\}/g,
        (_, part: keyof typeof parts) => parts[part],
      );
      const unlinked = content.startsWith('!');
      const text = (title ?? target).slice(unlinked ? 1 : 0);
      const shown = url && !unlinked && !runsCode(url) ? link(url, text) : text;
      return element('em', {className: 'myst-literal myst-manpage'}, shown);
    },
  }),
];
