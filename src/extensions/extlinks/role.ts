import {link} from '../../base/tree/build.js';
import {runsCode} from '../../base/tree/urls.js';
import {defineRole, type RoleSpec} from '../../core/extension/index.js';

/** Python's `%` formatting, as far as `extlinks` uses it. */
const fill = (template: string, value: string): string =>
  template.replace(/%[s%]/g, (mark) => (mark === '%s' ? value : '%'));

/** The role for one entry of the `extlinks` setting. */
export function extlinkRole(
  name: string,
  [template, caption]: readonly [url: string, caption: string | null | undefined],
): RoleSpec {
  return defineRole({
    name,
    description: `A link to \`${template}\`.`,
    run({title, target}, context) {
      const url = fill(template, target);
      const text = title ?? (typeof caption === 'string' ? fill(caption, target) : url);
      if (!runsCode(url)) return link(url, text, {className: `extlink-${name}`});
      context.warn('role_parse', `the URL "${url}" would run code, so it is not a link`);
      return text;
    },
  });
}
