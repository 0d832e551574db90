import {element} from '../../base/tree/build.js';
import {isExternal} from '../../base/tree/urls.js';
import {defineRole, type RoleSpec} from '../../core/extension/index.js';
import {colors} from '../design/index.js';

const badgeClasses = (color: string): string =>
  `badge sd-badge sd-outline-${color} sd-text-${color}`;

/** `tag` or `tags`, with or without a colour after it. */
export const tagRole = (name: string, aliases: string[] = []): RoleSpec =>
  defineRole({
    name,
    aliases,
    description: 'An outlined badge or, as `tags-…`, one for each of the words between commas.',
    run({name: written, content}) {
      const [family, color = 'primary'] = written.split('-');
      return (family === 'tags' ? content.split(',') : [content]).map((text, index) => [
        index > 0 && ' ',
        element('span', {className: badgeClasses(color)}, text.trim()),
      ]);
    },
  });

const [first, ...others] = colors.flatMap((color) => [`tag-${color}`, `tags-${color}`]);

const shields = 'navigate open tutorial read-more readme-github nb-colab nb-binder nb-github';

/** In Sphinx the named forms are images from shields.io. We load nothing from elsewhere. */
const hyper = defineRole({
  name: 'hyper',
  aliases: shields.split(' ').map((one) => `hyper-${one}`),
  description: 'A link to a URL or a label. With a `{type=…}`, or as `hyper-…`, it is a badge.',
  run({name, content}, context) {
    const [, written = '', options = ''] = /^(.+?)\s*(?:\{(.+)\})?$/s.exec(content) ?? [];
    const [, title, target = written] = /^(.+?)\s*<([^<]+)>$/s.exec(written) ?? [];
    const isBadge = name !== 'hyper' || options.includes('type=');
    const props = isBadge ? {className: badgeClasses('primary')} : undefined;
    const isAddress = isExternal(target) && !/^(project|inv|path):/.test(target);
    return context.link(target, title ?? (isAddress && target), props);
  },
});

export const elementRoles = [tagRole(first!, others), hyper];
