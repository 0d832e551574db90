/** How numpydoc takes part in autodoc's work. */
import type {Line} from '../../base/writing/lines.js';
import {writerFor} from '../../base/writing/writers.js';
import type {AutodocListener} from '../autodoc/index.js';
import {docOf} from '../python-packages/index.js';
import {prefixCitations} from './citations.js';
import {membersOf} from './members.js';
import {readDocstring} from './sections.js';
import {convertSections} from './show.js';

/** numpydoc drops a title that stands between two rules at the top of a module's docstring. */
function withoutTitle(lines: Line[]): Line[] {
  const [above, title, below] = lines.slice(0, 3).map(({text}) => text.trim());
  const isRule = (text = ''): boolean => /^[#*=]{4,}$/.test(text);
  return isRule(above) && isRule(below) && /^[a-z\d -]+$/i.test(title!) ? lines.slice(3) : lines;
}

export const listener: AutodocListener = {
  processDocstring(lines, subject, context) {
    const {settings} = context;
    const converted =
      subject.type === 'module'
        ? withoutTitle(lines)
        : convertSections(lines, lines[0] ?? context.origin, {
            writer: writerFor(subject.markup, settings),
            settings,
            members: membersOf(subject, settings),
            warn: (message, place) => context.warn('autodoc', message, place),
          });
    return subject.markup === 'rst' ? prefixCitations(converted, subject.fullName) : converted;
  },

  processSignature(_, {value}) {
    const {signature} = readDocstring(docOf(value) ?? [], []);
    return signature
      ? {parameters: signature.slice(signature.indexOf('(')), returns: ''}
      : undefined;
  },
};
