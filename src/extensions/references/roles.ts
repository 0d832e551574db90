/** Roles that link to labels, pages, terms, equations, options and files. */
import {element, inlineCode, text, type Children} from '../../base/tree/build.js';
import {squeeze} from '../../base/tree/names.js';
import {
  defineRole,
  type Context,
  type ReferenceDetails,
  type Role,
  type RoleSpec,
} from '../../core/extension/index.js';
import {candidatesOf} from '../domains/index.js';

interface Style {
  show?(words: string): Children;
  details?(target: string, context: Context): Partial<ReferenceDetails>;
  aliases?: string[];
}

function reference(
  name: string,
  description: string,
  {show = text, details, aliases}: Style = {},
): RoleSpec {
  return defineRole({
    name,
    aliases,
    description,
    run({title, target: written, content}: Role, context) {
      if (content.startsWith('!')) return show(content.slice(1));
      const target = squeeze(written);
      const wanted = {
        role: name,
        target,
        explicit: title !== undefined,
        ...details?.(target, context),
      };
      return context.reference(wanted, show(title ?? target));
    },
  });
}

/** An option is named `program.--option`, and the program may be given or be the current one. */
function optionNames(target: string, {state}: Context): Partial<ReferenceDetails> {
  const words = target.split(' ');
  const names = words.flatMap((word, index) => {
    const program = index === 0 ? state.program : words.slice(0, index).join('-');
    return [word, word.replace(/[=[].*/, '')].map((option) =>
      program ? `${program}.${option}` : option,
    );
  });
  return {candidates: [...new Set([...names, target.replace(/[=[].*/, '')])]};
}

/** What a name may stand for in the current program, module, class or scope. */
function nearbyNames(target: string, context: Context): Partial<ReferenceDetails> {
  const name = target.replace(/\(\)$/, '');
  const scoped = ['py', 'js', 'c', 'cpp'].flatMap((domain) => candidatesOf(domain, name, context));
  const {program} = context.state;
  const isOption = /(^| )-/.test(target);
  const options = isOption
    ? optionNames(target, context).candidates!
    : program
      ? [`${program}.${target}`]
      : [];
  return {candidates: [...options, ...scoped]};
}

export const referenceRoles = [
  reference('ref', 'Links to a label, with its heading or caption as the text.'),
  reference('doc', 'Links to a page by its path, with its title as the text.'),
  reference('numref', 'Links to a figure, table, listing or section by its number.'),
  reference('eq', 'Links to an equation by its number.', {aliases: ['math:numref']}),
  reference('term', 'Links to a term of a glossary.'),
  reference('any', 'Links to whatever has this name.', {details: nearbyNames}),
  reference('option', 'Links to a command-line option.', {show: inlineCode, details: optionNames}),
  reference('envvar', 'Links to an environment variable.', {show: inlineCode}),
  reference('confval', 'Links to a configuration value.', {show: inlineCode}),
  reference('keyword', 'Links to the label of a keyword.', {
    show: inlineCode,
    details: () => ({explicit: true}),
  }),
  reference('token', 'Links to a token of a grammar.', {
    show: (words) => inlineCode(words.replace(/^~(.*:)?/, '')),
    details: (target) => ({target: target.replace(/^~/, '')}),
  }),
  defineRole({
    name: 'download',
    description: 'Links to a file, which is copied into the site.',
    run: ({title, target}, context) =>
      context.download(target, title === undefined ? undefined : element('span', {}, title)),
  }),
];
