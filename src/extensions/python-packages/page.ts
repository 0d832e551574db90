/** Each page has a model of its own, so that it depends on just the Python files that it used. */
import type {Context} from '../../core/extension/index.js';
import {createModel} from './model.js';
import {searchPathOf} from './search-path.js';
import {sourceFilesOf, type ModelContext} from './source-files.js';
import type {PythonModel} from './types.js';

declare module '../../base/declarations.js' {
  interface PageState {
    pythonModel?: PythonModel;
  }
}

/** A model that looks in `firstFolders` before all others. Their Python files may be read wherever they are. */
export function openModel(context: ModelContext, firstFolders: string[] = []): PythonModel {
  const {autodocMockImports, autodocTypeAliases, autodocUseTypeComments} = context.settings;
  const {folders, trusted} = searchPathOf(context, firstFolders);
  return createModel(
    sourceFilesOf(context, trusted),
    folders,
    (message, origin, type) => context.warn(type ?? 'autodoc', message, origin),
    {
      mocked: autodocMockImports,
      typeAliases: autodocTypeAliases,
      readsTypeComments: autodocUseTypeComments,
    },
  );
}

export const modelOf = (context: Context): PythonModel =>
  (context.state.pythonModel ??= openModel(context));
