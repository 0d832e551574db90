import {component} from '../../base/tree/build.js';
import {squeeze} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective, type Context} from '../../core/extension/index.js';

const reactNames = new Map([
  ['http-equiv', 'httpEquiv'],
  ['charset', 'charSet'],
  ['itemprop', 'itemProp'],
]);

/** The props of a `<meta>` tag, for a name such as `description lang=en` or `property=og:type`. */
export function metaTag(name: string, content: string): Record<string, string> {
  const attributes = squeeze(name)
    .split(' ')
    .map((part) => {
      const [, key = 'name', value = ''] = /^(?:([a-z][\w:-]*)=)?(.*)$/i.exec(part)!;
      return [reactNames.get(key.toLowerCase()) ?? key.toLowerCase(), value];
    });
  return {...Object.fromEntries(attributes), content: squeeze(content)};
}

/** The tags that the `htmlMeta` setting asks for. */
export function metaFromSettings({settings, warn, reword}: Context): Content[] {
  const tags = Object.entries(settings.htmlMeta).map(([name, content]) => {
    if (/\s[^\s=]+(\s|$)/.test(name.trim()))
      warn('topmatter', `in the meta tag "${name}", each word after the first must be key=value`);
    return metaTag(name, reword(content));
  });
  return tags.length > 0 ? [component('Meta', {tags})] : [];
}

export const metaDirective = defineDirective({
  name: 'meta',
  description: "Adds a `<meta>` tag to the page's head for each `:name: content` line.",
  otherOptions: 'text',
  body: 'text',
  run({rawOptions, body}, context) {
    const fields = Object.entries(rawOptions);
    for (const field of body.value
      .trim()
      .split(/\n(?=:)/)
      .filter(Boolean)) {
      const match = /^:(.+?):\s([^]*)$/.exec(field);
      if (match) fields.push([match[1]!.replaceAll('\\:', ':'), match[2]!]);
      else context.warn('directive_body', `"${squeeze(field)}" is not a ":name: content" line`);
    }
    const tags = fields.map(([name, content]) => metaTag(name, context.reword(content)));
    return tags.length > 0 && component('Meta', {tags});
  },
});
