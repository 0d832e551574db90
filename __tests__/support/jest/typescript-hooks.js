// Node's module hooks for the files of src/.
import fs from 'node:fs';
import {fileURLToPath} from 'node:url';
import {transformSync} from '@swc/core';

const isSource = (url = '') => /\.c?ts$/.test(url);

/** Sources name each other by their compiled names. */
export function resolve(specifier, context, next) {
  const isOurs = isSource(context.parentURL) && specifier.startsWith('.');
  return next(isOurs ? specifier.replace(/\.(c?)js$/, '.$1ts') : specifier, context);
}

export function load(url, context, next) {
  if (!isSource(url)) return next(url, context);
  const filename = fileURLToPath(url);
  const {code} = transformSync(fs.readFileSync(filename, 'utf8'), {
    filename,
    jsc: {target: 'es2023', parser: {syntax: 'typescript'}},
    module: {type: 'es6'},
    sourceMaps: 'inline',
  });
  return {format: 'module', source: code, shortCircuit: true};
}
