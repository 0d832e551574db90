/** The BibTeX entries that a page can cite by itself, without a bibliography on another page. */
import {readLibrary, type Library} from '../../citations/library.js';
import {isExternal} from '../../tree/urls.js';
import type {Context} from '../types.js';

declare module '../types.js' {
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

/** Those of the page's `bibliography` front matter, then those of the settings. */
export const libraryOf = (context: Context): Library => (context.state.library ??= read(context));
