/** The directives of sphinx.ext.doctest. They are shown, and never run. */
import {defineDirective} from '../define.cjs';
import type {DirectiveSpec} from '../types.js';
import {codeBlock} from './code.js';

const argument = {description: 'The groups of the test, which have no effect.'};

/** Removes what is there only for the test runner. */
const withoutFlags = (text: string): string =>
  text
    .split('\n')
    .map((line) => (line.trim() === '<BLANKLINE>' ? '' : line))
    .map((line) => (/#\s*doctest:/.test(line) ? line.split(/#\s*doctest:/)[0]!.trimEnd() : line))
    .join('\n');

const shown = (name: string, language: string, description: string): DirectiveSpec =>
  defineDirective({
    name,
    description,
    argument,
    options: {
      hide: 'flag',
      options: 'text',
      pyversion: 'text',
      skipif: 'text',
      'trim-doctest-flags': 'flag',
      'no-trim-doctest-flags': 'flag',
    },
    body: 'text',
    run({options, body}, context) {
      if (options.hide) return [];
      const keep = name !== 'doctest' || options['no-trim-doctest-flags'];
      return codeBlock(keep ? body.value : withoutFlags(body.value), language, {}, context);
    },
  });

export const doctestDirectives = [
  shown('doctest', 'pycon', 'An interactive Python example, shown without its doctest flags.'),
  shown('testcode', 'python', 'The Python code of a test, which is shown and not run.'),
  shown('testoutput', 'none', 'The output that a `testcode` block should give.'),
  defineDirective({
    name: 'testsetup',
    aliases: ['testcleanup'],
    description: 'Code that a test needs and readers do not see.',
    argument,
    options: {skipif: 'text'},
    body: 'text',
    run: () => [],
  }),
];
