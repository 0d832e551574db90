/** The BibTeX entries that a page can cite by itself, without a bibliography on another page. */
import {isExternal} from '../../base/tree/urls.js';
import type {Context} from '../../core/extension/index.js';
import {readLibrary, type Library} from './library.js';

declare module '../../base/declarations.js' {
  interface PageState {
    library?: Library;
  }
}

function read(context: Context): Library {
  const own = [context.frontMatter.bibliography].flat().filter((name) => typeof name === 'string');
  const shared = context.settings.bibtexBibfiles.map((name) =>
    isExternal(name) ? name : `/${name}`,
  );
  const sources = [...own, ...shared].flatMap((name) => {
    if (!isExternal(name)) return context.readFile(name) ?? [];
    context.warn('bibliography', `"${name}" is not fetched; save a copy in the project`);
    return [];
  });
  return readLibrary(sources, (type, message, origin) => context.warn(type, message, origin));
}

/** The entries of the files in the page's `bibliography` front matter, and then of those in the settings. */
export const libraryOf = (context: Context): Library => (context.state.library ??= read(context));
