import {query} from './query.js';

/** Python source, without the indentation that it has in a test. */
export function py([text]) {
  const whole = text.replace(/^\n/, '');
  const margin = /^ */.exec(whole)[0];
  return whole.replace(new RegExp(`^${margin}`, 'gm'), '');
}

/** The page of one autodoc directive. `files` are the Python files, or the text of `shop.py`. */
export function document(files, directive, options = [], settings = {}) {
  const source = [`.. ${directive}`, ...options.map((option) => `   ${option}`), ''].join('\n');
  const page = query(source, {
    file: 'index.rst',
    files: typeof files === 'string' ? {'shop.py': files} : files,
    pythonPaths: ['.'],
    ...settings,
  });
  return {...page, signatures: page.texts('.myst-signature')};
}

/** All that a module has, in the order of its source. */
export const everything = (files, settings) =>
  document(
    files,
    'automodule:: shop',
    [':members:', ':undoc-members:', ':member-order: bysource'],
    settings,
  );
