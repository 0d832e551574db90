/** sphinx-argparse: a parser's reference, once `docusaurus-myst execute` has imported it. */
import {code} from '../../base/tree/build.js';
import {defineDirective, defineExtension} from '../../core/extension/index.js';
import {descriptionOf, execution} from '../execution/index.js';
import {amendmentsIn} from './amendments.js';
import {groups, helpOf, subcommands, type Layout} from './sections.js';

type Naming = Partial<Record<'module' | 'func' | 'ref' | 'filename', string>>;

/** As `module:name`, or `file:name`. */
function parserName({module, func, ref, filename}: Naming): string | undefined {
  if (func && (module || filename)) return `${module || filename}:${func}`;
  return ref?.includes('.') ? ref.replace(/\.(?=[^.]*$)/, ':') : undefined;
}

const directive = defineDirective({
  name: 'argparse',
  description: 'The usage, options and subcommands of an argparse parser.',
  options: {
    module: 'text',
    func: 'text',
    ref: 'text',
    filename: 'text',
    prog: 'text',
    path: 'text',
    passparser: 'flag',
    nodefault: 'flag',
    nodefaultconst: 'flag',
    nosubcommands: 'flag',
    noepilog: 'flag',
    nodescription: 'flag',
    markdown: 'flag',
    markdownhelp: 'flag',
    manpage: 'text',
  },
  run({options, body}, context) {
    const written = context.parseBlocks(body, options.markdown ? {markup: 'myst'} : {});
    const name = parserName(options);
    if (!name) {
      const needed = '"func" with "module" or "filename", or else "ref"';
      context.warn('directive_option', `"argparse" needs the options ${needed}`);
      return written;
    }
    const {prog, path, passparser, nosubcommands} = options;
    const isFile = name === `${options.filename}:${options.func}`;
    const from = isFile && 'file';
    const setup = {describes: 'argparse', from, prog, path, passparser, nosubcommands};
    const script = new URL('describe.py', import.meta.url);
    const parser = descriptionOf({name, setup, script, needs: 'argparse'}, context);
    if (!parser)
      return [code([prog ?? name, path, '--help'].filter(Boolean).join(' '), 'shell'), written];

    const {rest, amendments} = amendmentsIn(written);
    const layout: Layout = {
      parse: (text) =>
        context.parseBlocks(text, {
          markup: options.markdownhelp ? 'myst' : 'rst',
          fixedLine: context.origin.line,
        }),
      showsDefault: (isConstant) => !options.nodefault && !(isConstant && options.nodefaultconst),
      amendments,
      level: 1,
      prefix: `${isFile ? options.func : name.replace(':', '-')}-`,
    };
    return [
      rest,
      !options.nodescription && helpOf(parser.description, layout),
      code(String(parser.usage), 'text'),
      groups(parser, layout),
      subcommands(parser, layout),
      !options.noepilog && helpOf(parser.epilog, layout),
    ];
  },
});

export const argparse = defineExtension({
  name: 'argparse',
  title: 'Command-line programs',
  needs: [execution],
  directives: [directive],
});
