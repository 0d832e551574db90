/** sphinx-click: a Click program's reference, once `docusaurus-myst execute` has imported it. */
import {code, subheading, target} from '../../base/tree/build.js';
import {docutilsId} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {defineDirective, defineExtension, type Context} from '../../core/extension/index.js';
import {descriptionOf, execution, listIn, type Facts} from '../execution/index.js';
import {textOf} from './text.js';

function sections(command: Facts, level: number, context: Context): Content[] {
  return [
    target(String(command.path), {kind: 'local', id: docutilsId(String(command.path))}),
    subheading(level, String(command.name)),
    ...context.parseBlocks(textOf(command), {markup: 'rst', fixedLine: context.origin.line}),
    ...listIn(command.commands).flatMap((one) => sections(one, level + 1, context)),
  ];
}

const directive = defineDirective({
  name: 'click',
  description: 'The usage, options and subcommands of a Click command.',
  argument: {required: true, description: 'The command, as `module:name`.'},
  options: {
    prog: 'text',
    nested: ['full', 'short', 'none'],
    commands: 'text',
    'show-nested': 'flag',
  },
  body: 'none',
  run({argument, options}, context) {
    const {prog, commands, nested = options['show-nested'] ? 'full' : 'short'} = options;
    if (!prog || !argument.includes(':')) {
      const needed = prog ? 'a command of the form "module:name"' : 'the option "prog"';
      context.warn('directive_option', `"click" needs ${needed}`);
      return code(argument, 'text');
    }
    const script = new URL('describe.py', import.meta.url);
    const setup = {describes: 'click', prog, nested, commands};
    const command = descriptionOf({name: argument, setup, script, needs: 'click'}, context);
    return command ? sections(command, 1, context) : code(`${prog} --help`, 'shell');
  },
});

export const click = defineExtension({
  name: 'click',
  title: 'Command-line programs',
  needs: [execution],
  directives: [directive],
});
