/** How napoleon takes part in autodoc's work. */
import type {Settings} from '../../base/declarations.js';
import {writerFor} from '../../base/writing/writers.js';
import {typeTextIn, type AutodocListener, type Subject} from '../autodoc/index.js';
import {attributeTypesOf, docOf, traitKindOf} from '../python-packages/index.js';
import {convertSections} from './convert.js';

function annotationOf({value}: Subject, name: string, settings: Settings): string | undefined {
  const type =
    (value?.kind === 'class' || value?.kind === 'module') && attributeTypesOf(value).get(name);
  return type ? typeTextIn(type, settings) : undefined;
}

/** In Sphinx, the extension that is listed first gets the sections in NumPy's style. */
function yieldsToNumpydoc({sphinxExtensions: names}: Settings): boolean {
  return names.find((name) => /napoleon$|^numpydoc/.test(name))?.startsWith('numpydoc') ?? false;
}

export const listener: AutodocListener = {
  processDocstring: (lines, subject, {settings}) =>
    convertSections(lines, {
      writer: writerFor(subject.markup, settings),
      settings: yieldsToNumpydoc(settings)
        ? {...settings, napoleonNumpyDocstring: false}
        : settings,
      // The help of a trait does not start with a type, whatever colons it has.
      isOfValue:
        ['attribute', 'data', 'property'].includes(subject.type) && !traitKindOf(subject.value),
      noIndex: subject.options.noIndex,
      annotationOf: (name) => annotationOf(subject, name, settings),
    }),

  skipsMember({name, value, owner}, parent, _, {settings}) {
    const isWanted =
      name === '__init__'
        ? settings.napoleonIncludeInitWithDoc
        : /^__.*__$/.test(name)
          ? settings.napoleonIncludeSpecialWithDoc
          : name.startsWith('_') && settings.napoleonIncludePrivateWithDoc;
    // Of the members of a class, napoleon can tell the owner only of a method.
    const isEligible =
      parent.type === 'module' || (owner.kind === 'class' && value?.kind === 'function');
    return isWanted && isEligible && docOf(value)?.length ? false : undefined;
  },
};
