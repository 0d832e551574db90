/** How autodoc-traits takes part in autodoc's work. */
import type {Context} from '../../core/extension/index.js';
import type {AutodocListener, Subject} from '../autodoc/index.js';
import {allMembers, linesOf, stringOf} from '../python-packages/index.js';
import {isConfigurable, isTrait, traitText} from './trait.js';

declare module '../autodoc/types.js' {
  interface AutodocOptions {
    /** Set by the directives of autodoc-traits, which work whether or not the project names it. */
    showsTraits?: boolean;
  }
}

const appliesTo = ({options}: Subject, {settings}: Context): boolean =>
  options.showsTraits ?? settings.sphinxExtensions.includes('autodoc_traits');

export const listener: AutodocListener = {
  addsMembers: ({value, options}) =>
    options.showsTraits && value?.kind === 'class'
      ? allMembers(value).filter((member) => isConfigurable(member.value))
      : [],

  // The help of a trait counts as its docstring.
  skipsMember({name, value}, parent, _, context) {
    if (!appliesTo(parent, context) || !isTrait(value)) return undefined;
    if (name.startsWith('_') || parent.options.excludeMembers?.includes(name)) return undefined;
    const isShown =
      stringOf(value.named.get('help')) || (parent.options.showsTraits && isConfigurable(value));
    return isShown ? false : undefined;
  },

  processDocstring(lines, subject, context) {
    const {value, member} = subject;
    if (!appliesTo(subject, context) || !isTrait(value) || member?.comment) return lines;
    const help = value.named.get('help');
    return help?.kind === 'str' ? linesOf(help, member?.span ?? context.origin) : lines;
  },

  annotates(subject, context) {
    const {value, path} = subject;
    if (!appliesTo(subject, context) || !isTrait(value)) return undefined;
    return (isConfigurable(value) ? `c.${path.join('.')} = ` : '') + traitText(value);
  },
};
