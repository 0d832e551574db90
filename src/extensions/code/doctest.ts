/** The directives of sphinx.ext.doctest. They are shown, and never run. */
import {defineDirective, type DirectiveSpec} from '../../core/extension/index.js';
import {codeBlock} from './code.js';
import {withoutBlankLineMarks} from './doctest-flags.js';

const argument = {description: 'The groups of the test, which have no effect.'};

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
      // Sphinx trims a `doctest` directive whatever `trim_doctest_flags` says.
      const isDoctest = name === 'doctest';
      const trimFlags =
        !options['no-trim-doctest-flags'] &&
        (isDoctest || options['trim-doctest-flags'] || context.settings.trimDoctestFlags);
      const text = isDoctest ? withoutBlankLineMarks(body.value) : body.value;
      return codeBlock(text, language, {trimFlags, isTyped: true}, context);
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
