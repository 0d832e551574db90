import fs from 'node:fs';
import {fileURLToPath} from 'node:url';
import {words} from '../support/registry.js';

const theme = fileURLToPath(new URL('../../theme/', import.meta.url));
const read = (file) => fs.readFileSync(theme + file, 'utf8');

const english = Object.fromEntries(
  fs
    .readdirSync(theme, {recursive: true})
    .filter((file) => file.endsWith('.tsx'))
    .flatMap((file) => [
      ...read(file).matchAll(/id: '(theme\.myst\.[^']+)',\s+message: '([^']+)'/g),
    ])
    .map(([, id, message]) => [id, message]),
);

const placeholders = (messages) =>
  Object.fromEntries(Object.entries(messages).map(([id, text]) => [id, text.match(/\{\w+\}/g)]));

test('the theme has every built-in word, with the same English', () => {
  const wanted = Object.entries(words).map(([id, text]) => [`theme.myst.word.${id}`, text]);
  expect(english).toMatchObject(Object.fromEntries(wanted));
});

test.each(fs.readdirSync(`${theme}translations`))(
  '%s has every message, with its placeholders',
  (file) => {
    expect(placeholders(JSON.parse(read(`translations/${file}`)))).toEqual(placeholders(english));
  },
);
