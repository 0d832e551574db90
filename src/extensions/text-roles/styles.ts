/** Roles that put their text in one element. */
import {element, inlineCode} from '../../base/tree/build.js';
import {defineRole, type RoleSpec} from '../../core/extension/index.js';

type Style = [names: string, tag: string, className: string | undefined, description: string];

const styles: Style[] = [
  ['sub subscript', 'sub', undefined, 'Subscript.'],
  ['sup superscript', 'sup', undefined, 'Superscript.'],
  ['emphasis', 'em', undefined, 'Emphasis.'],
  ['strong', 'strong', undefined, 'Strong emphasis.'],
  ['del delete strike', 'del', undefined, 'Text that is struck out.'],
  ['u underline', 'u', undefined, 'Underlined text.'],
  ['sc smallcaps', 'span', 'myst-smallcaps', 'Small capitals.'],
  ['title-reference title t', 'cite', undefined, 'The title of a work.'],
  ['dfn', 'dfn', undefined, 'A term at the place where it is defined.'],
  ['command', 'strong', 'myst-literal myst-command', 'A command of the operating system.'],
  ['program', 'strong', 'myst-literal myst-program', 'The name of a program.'],
  ['makevar', 'strong', 'myst-literal myst-makevar', 'A variable of `make`.'],
  ['mailheader', 'em', 'myst-literal myst-mailheader', 'A mail or HTTP header.'],
  ['mimetype', 'em', 'myst-literal myst-mimetype', 'A media type.'],
  ['newsgroup', 'em', 'myst-literal myst-newsgroup', 'A Usenet newsgroup.'],
];

export const styleRoles: RoleSpec[] = [
  ...styles.map(([names, tag, className, description]) => {
    const [name, ...aliases] = names.split(' ');
    return defineRole({
      name: name!,
      aliases,
      description,
      run: ({content}) => element(tag, className ? {className} : {}, content),
    });
  }),
  defineRole({
    name: 'code',
    aliases: ['literal', 'regexp'],
    description: 'Inline code.',
    run: ({content}) => inlineCode(content),
  }),
  defineRole({
    name: 'abbr',
    aliases: ['abbreviation', 'ab', 'acronym', 'ac'],
    description:
      'An abbreviation, with what it stands for in brackets: `LIFO (last in, first out)`.',
    run({content}) {
      const open = content.endsWith(')') ? content.indexOf('(') : -1;
      if (open < 1) return element('abbr', {}, content);
      return element('abbr', {title: content.slice(open + 1, -1)}, content.slice(0, open).trim());
    },
  }),
  defineRole({
    name: 'raw',
    description: 'The base of a role for raw HTML, which the `role` directive makes.',
    run({content}, context) {
      context.warn(
        'role_parse',
        '"raw" needs a format: base a role on it with the "role" directive',
      );
      return inlineCode(content);
    },
  }),
];
