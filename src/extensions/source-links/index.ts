/** Links each described Python object to its source, in place of Sphinx's viewcode and linkcode. */
import {text} from '../../base/tree/build.js';
import {defineExtension, type Context} from '../../core/extension/index.js';
import {domains, type Definition} from '../domains/index.js';
import {modelOf, pythonPackages} from '../python-packages/index.js';
import {intoRepository, toCopy, type Linker} from './links.js';
import {forLinkcode, fromPyproject} from './repository.js';
import {settings} from './settings.js';

interface Choice {
  link?: Linker;
  /** Whether the project has asked for links, so that objects described by hand are looked for too. */
  isAskedFor?: boolean;
}

declare module '../../base/declarations.js' {
  interface PageState {
    sourceLinks?: Choice;
  }
}

/** Source is published only at the project's request. */
function choose(context: Context): Choice {
  const {sourceUrl, viewcode, sphinxExtensions} = context.settings;
  const {site, hasSettingsFile} = context.folder;
  const into = (template?: string): Linker | undefined =>
    template ? intoRepository(template, context) : undefined;
  const asked = (link?: Linker): Choice => ({link, isAskedFor: true});

  if (sourceUrl !== null) return asked(into(sourceUrl));
  if (viewcode ?? sphinxExtensions.includes('sphinx.ext.viewcode'))
    return asked(site && toCopy(context));
  if (sphinxExtensions.includes('sphinx.ext.linkcode')) return asked(into(forLinkcode(context)));
  return hasSettingsFile ? {} : {link: into(fromPyproject(context))};
}

function definitionOf(name: string, context: Context): Definition | undefined {
  const {value, member} = modelOf(context).find(name) ?? {};
  return value?.kind === 'class' || value?.kind === 'function' ? value.span : member?.span;
}

export const sourceLinks = defineExtension({
  name: 'source-links',
  needs: [domains, pythonPackages],
  settings,
  linkToSource({name, source}, context) {
    const {link, isAskedFor} = (context.state.sourceLinks ??= choose(context));
    const definition = link && (source ?? (isAskedFor && definitionOf(name, context)));
    return definition ? link(definition) : undefined;
  },
  standIns: {
    'Object/SourceLink': ({props: {href}, tag}) => [
      tag('a', {href, 'data-source-link': true}, [text(' [source]')]),
    ],
  },
});
