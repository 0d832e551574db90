import {element, text, type Children} from '../../base/tree/build.js';
import {defineDirective, type Context} from '../../core/extension/index.js';
import {objectTarget, signaturesOf} from './description.js';

/** A rule whose name is longer than this does not push the other rules to the right. */
const widestName = 40;

/** In a definition, `name` is a token of the same grammar and `group:name` one of another. */
function definition(written: string, group: string, context: Context): Children {
  return written.split(/`((?:~?[\w-]*:)?\w+)`/).map((part, index) => {
    if (index % 2 === 0) return part;
    const shown = part.replace(/^(~.*)?:/, '');
    const target = part.includes(':') || !group ? part.replace(/^~?:?/, '') : `${group}:${part}`;
    return context.reference(
      {role: 'token', target, explicit: true, otherwise: [text(shown)]},
      shown,
    );
  });
}

export const productionlist = defineDirective({
  name: 'productionlist',
  description:
    'The rules of a grammar, one `name: definition` a line, each a target for `{token}`.',
  argument: {description: 'The name of the grammar, or its first rule.'},
  body: 'text',
  run({argument, body}, context) {
    const lines = signaturesOf(`${argument}\n${body.value}`);
    const group = lines[0]?.includes(':') ? '' : (lines.shift() ?? '');
    const rules = lines.map((line) => {
      const [, name = '', rest = line] = /^([^:\s]*) ?:(.*)$/.exec(line) ?? [];
      return {name, rest: rest.trim()};
    });
    const longest = rules.reduce((most, {name}) => Math.max(most, name.length), 0);
    const width = Math.min(longest, widestName);
    const shown = rules.map(({name, rest}, index) => [
      index > 0 && '\n',
      name && [
        objectTarget(
          context,
          'std:token',
          group ? `${group}:${name}` : name,
          `grammar-token-${group}-${name}`,
        ),
        element('strong', {}, name),
      ],
      `${' '.repeat(Math.max(0, width - name.length))} ${name ? '::=' : '   '} `,
      definition(rest, group, context),
    ]);
    return element('pre', {className: 'myst-grammar', tabIndex: 0, dir: 'ltr'}, shown);
  },
});
