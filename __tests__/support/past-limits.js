// Docs folders that are each past one limit. A test checks their warnings, and the benchmark what they cost.
import zlib from 'node:zlib';
import {code, display, notebook, stream} from './notebook.js';

const each = (count, text) => Array.from({length: count}, (_, n) => text(n));
const directive = (opening, body = '') =>
  `\`\`\`{${opening.replace(/ |$/, '}$&')}\n${body}\`\`\`\n`;
const nested = (depth, text) =>
  each(depth, (n) => `${':'.repeat(depth + 3 - n)}{div}\n`).join('') + text;
const megabytes = (count) => Buffer.alloc(count * 1e6 + 1, 'a');

const page = (text, files) => ({'index.md': text, ...files});
const rst = (text) => ({'index.rst': text});
const output = (one) => ({'index.ipynb': notebook([code([one])])});
const python = (source, options = '') =>
  page(directive('automodule m', `:members:\n:undoc-members:\n${options}`), {
    'conf.py':
      'import sys\nsys.path.insert(0, ".")\nextensions = ["myst_parser", "sphinx.ext.autodoc"]\n',
    'm.py': source,
  });
const inventory = (body) =>
  page('[](inv:#a)', {
    'conf.py':
      'extensions = ["myst_parser", "sphinx.ext.intersphinx"]\nintersphinx_mapping = {"a": ("https://example.org/", "a.inv")}\n',
    'a.inv': Buffer.concat([
      Buffer.from('# Sphinx inventory version 2\n# Project: A\n# Version: 1\n# zlib\n'),
      zlib.deflateSync(body, {level: 1}),
    ]),
  });
const substituting = (value, count) =>
  page(`---\nmyst:\n  substitutions:\n    a: ${value}\n---\n${'{{ a }}\n\n'.repeat(count)}`);

/** The name of the limit, what passes it, its files, and a part of the line that its warning prints. */
// prettier-ignore
export const pastLimits = [
  ['fileSize', 'a page', () => page(megabytes(100)), 'index.md:1: a file may have at most 100 MB'],
  ['fileSize', 'a notebook', () => ({'index.ipynb': megabytes(100)}), 'index.ipynb:1: a file may have at most 100 MB'],
  ['fileSize', 'a BibTeX file', () => page(directive('bibliography'), {'conf.py': 'extensions = ["myst_parser", "sphinxcontrib.bibtex"]\nbibtex_bibfiles = ["a.bib"]\n', 'a.bib': megabytes(100)}), 'a.bib:1: a file may have at most 100 MB'],
  ['fileSize', 'stored outputs', () => page(`---\nkernelspec: {name: python3}\n---\n${directive('code-cell', 'a\n')}`, {'_outputs/index.md.json': megabytes(100)}), 'index.md:1: cannot read "_outputs/index.md.json": a file may have at most 100 MB'],
  ['dataSize', 'conf.py', () => page('a', {'conf.py': megabytes(2)}), 'conf.py:1: a settings file may have at most 2 MB'],
  ['dataSize', 'myst.yml', () => page('a', {'myst.yml': megabytes(2)}), 'myst.yml:1: a settings file may have at most 2 MB'],
  ['dataSize', 'front matter', () => page(`---\n${'a: b\n'.repeat(5e5)}---\n`), 'index.md:1: front matter may have at most 2 MB'],
  ['dataSize', 'the options of a cell', () => page(directive('code-cell', `---\na: ${megabytes(2)}\n---\n`)), 'index.md:3: the options are not valid YAML: YAML may have at most 2 MB'],
  ['dataSize', 'a schema', () => page(directive('jsonschema a.yaml'), {'conf.py': 'extensions = ["myst_parser", "sphinx-jsonschema"]\n', 'a.yaml': megabytes(2)}), 'index.md:1: directive "jsonschema": it is not JSON, and YAML may have at most 2 MB'],
  ['textSize', 'Markdown', () => page('A line of prose.\n\n'.repeat(1.7e6)), 'index.md:1: more than 10 MB of text'],
  ['textSize', 'reStructuredText', () => rst('A line of prose.\n\n'.repeat(6e5)), 'index.rst:1: more than 10 MB of text'],
  ['blockLines', 'three million lines of code', () => page(`\`\`\`\n${'a\n'.repeat(3e6)}\`\`\`\n`), 'index.md:1: more than 100000 lines in one block'],
  ['blockLines', 'code in a list item', () => page(`- \`\`\`\n${'  a\n'.repeat(2e6)}`), 'index.md:1: more than 100000 lines in one block'],
  ['blockLines', 'code in reStructuredText', () => rst(`A.\n\n::\n\n${'  a\n'.repeat(1e6)}`), 'index.rst:3: more than 100000 lines in one block'],
  ['blockLines', 'included code', () => page(`A.\n\n${directive('literalinclude a.txt')}`, {'a.txt': 'a = 1\n'.repeat(1e6)}), 'index.md:3: more than 100000 lines in one block'],
  ['nesting', 'directives', () => page(nested(40, 'a')), 'index.md:34: more than 32 directives'],
  ['nesting', 'lists in reStructuredText', () => rst(`${'- '.repeat(1e5)}a`), 'index.rst:1: blocks are nested more than 32 deep'],
  ['deepSize', 'deep text', () => page(nested(25, `${'A line of prose. '.repeat(6)}\n\n`.repeat(450))), 'index.md:22: more than 200000 characters that are more than 16 directives deep'],
  ['treeDepth', 'quotes', () => page(`${'>'.repeat(1e5)} a`), 'index.md:1: more than 160 lists or quotes'],
  ['treeDepth', 'indented lists', () => page(each(1500, (n) => `${'  '.repeat(n)}- a\n`).join('')), 'index.md:161: more than 160 lists or quotes'],
  ['boxDepth', 'admonitions', () => page(':::{note}\n'.repeat(3000)), 'index.md:21: more than 160 levels of markup, where a box counts as 8'],
  ['containedLines', 'headings in a quote', () => page('> a\n> =\n'.repeat(25_000)), 'index.md:1: more than 5000 lines in one list item or quote'],
  ['emphasisMarks', 'stars', () => page('*a '.repeat(5e4)), 'index.md:1: more than 1000 marks of emphasis'],
  ['brackets', 'code spans', () => page('`a` '.repeat(5000)), 'index.md:1: more than 4000 links, tags and code spans'],
  ['bracketReach', 'links that are never closed', () => page('[a]('.repeat(5e4)), 'index.md:1: more than 1000 links, tags and code spans'],
  ['fewestBrackets', 'backticks that are never closed', () => page(each(2000, (n) => `a${'`'.repeat(n + 1)}`).join('')), 'index.md:1: more than 200 links, tags and code spans'],
  ['paragraphParts', 'brackets that are never closed', () => page('[a '.repeat(5e4)), 'index.md:1: more than 20000 lines, marks and runs of text'],
  ['paragraphLines', 'a paragraph of 20,000 lines', () => page('a\n'.repeat(20_000)), 'index.md:1: more than 2500 lines without a blank one'],
  ['tableCells', '200,000 rows', () => page(`a|b\n-|-\n${'c|d\n'.repeat(2e5)}`), 'index.md:1: more than 100000 cells'],
  ['tableCells', '500 columns', () => page(`${'a|'.repeat(500)}\n${'-|'.repeat(500)}\n${`${'b|'.repeat(500)}\n`.repeat(300)}`), 'index.md:1: more than 100000 cells'],
  ['tableCells', 'a grid table', () => rst(`${`${'+-'.repeat(500)}+\n${'|a'.repeat(500)}|\n`.repeat(300)}${'+-'.repeat(500)}+\n`), 'index.rst:1: more than 100000 cells'],
  ['tableCells', 'a simple table', () => rst(`== ==\n${'a  b\n'.repeat(6e4)}== ==\n`), 'index.rst:1: more than 100000 cells'],
  ['csvCells', 'a CSV file', () => page(directive('csv-table', ':file: a.csv\n'), {'a.csv': 'a,b,c\n'.repeat(2e6)}), 'index.md:1: more than 1000000 cells'],
  ['formulaSize', 'a formula', () => page(`$$\n${'a+'.repeat(5e5)}\n$$\n`), 'index.md:1: more than 100000 characters in one formula'],
  ['htmlTags', 'a table of HTML', () => page(`<table>${'<tr><td>a</td></tr>'.repeat(2e5)}</table>`), 'index.md:1: more than 500000 HTML tags'],
  ['htmlTags', 'an output', () => output(display({'text/html': '<b>a</b>'.repeat(1e6)})), 'index.ipynb:1: an output has more than 500000 HTML tags'],
  ['openTags', 'HTML', () => page('<div>'.repeat(1e5)), 'index.md:1: more than 2000 open HTML tags'],
  ['colourCodes', 'a log', () => output(stream('\x1b[31ma\x1b[0mb\n'.repeat(3e5))), 'index.ipynb:1: an output has more than 100000 colour codes'],
  ['includeDepth', 'a chain of files', () => page(directive('include 0.txt'), Object.fromEntries(each(30, (n) => [`${n}.txt`, directive(`include ${n + 1}.txt`)]))), '19.txt:1: "20.txt" is more than 20 includes deep'],
  ['includes', 'one file again and again', () => page(directive('include a.txt').repeat(5001), {'a.txt': 'a'}), 'index.md:10001: a page may include at most 5000 files and 20 MB'],
  ['includedSize', 'a file', () => page(directive('include a.txt'), {'a.txt': megabytes(20)}), 'index.md:1: a page may include at most 5000 files and 20 MB'],
  ['substitutions', 'many', () => substituting('b', 10_001), 'index.md:20006: a page may have at most 10000 substitutions'],
  ['substitutions', 'in reStructuredText', () => rst(`.. |a| replace:: b\n\n${'|a|\n\n'.repeat(10_001)}`), 'index.rst:20003: a page may have at most 10000 substitutions'],
  ['substitutedSize', 'long ones', () => substituting('b'.repeat(1e5), 21), 'index.md:46: a page may have at most 10000 substitutions and 2000000 characters'],
  ['changedLines', 'two files', () => page(directive('literalinclude a.txt', ':diff: b.txt\n'), {'a.txt': 'a\n'.repeat(6000), 'b.txt': 'b\n'.repeat(6000)}), 'index.md:2: "b.txt" and "a.txt" differ in more than 5000 lines'],
  ['lineRepeats', 'a list of lines', () => page(directive('literalinclude a.txt', `:lines: ${'1-,'.repeat(1000)}1\n`), {'a.txt': 'a\n'.repeat(1e4)}), 'index.md:2: "lines" of "a.txt": the list has each line more than 20 times'],
  ['catalogueSize', 'a catalogue', () => page('A.', {'conf.py': 'extensions = ["myst_parser"]\nlanguage = "fr"\n', 'locales/fr/LC_MESSAGES/index.po': megabytes(20)}), 'locales/fr/LC_MESSAGES/index.po:1: a catalogue may have at most 20 MB'],
  ['inventorySize', 'an inventory', () => inventory(megabytes(100)), 'a.inv": it is larger than the limit of 100 MB'],
  ['inventoryEntries', 'an inventory', () => inventory('a py:class 1 a -\n'.repeat(1e6 + 1)), 'a.inv": it has more than the limit of 1000000 entries'],
  ['settingsSize', 'a loop', () => page('a', {'conf.py': 'for a in range(9999):\n  for b in range(9999): c = b\n'}), 'conf.py:2: working out the values takes more than 20000000 steps'],
  ['pythonSize', 'a module', () => python(megabytes(10)), 'm.py:1: a Python file may have at most 10 MB'],
  ['expressionSize', 'a list', () => python(`a = [\n${'  1,\n'.repeat(1e6)}]\n`), 'm.py:1: a Python expression may have at most 500000 characters'],
  ['docstringLines', 'a docstring', () => python(`"""::\n\n${'  a\n'.repeat(2e5)}"""\n`), 'm.py:10001: a docstring may have at most 10000 lines'],
  ['pythonObjects', 'variables', () => python(each(10_001, (n) => `a${n} = 1 #: B\n`).join('')), 'index.md:1: a page may describe at most 10000 Python objects'],
  ['pythonObjects', 'classes that hold each other', () => python(`class C0: pass\n${each(30, (n) => `class C${n + 1}:\n  class A(C${n}): pass\n  class B(C${n}): pass\n`).join('')}`, ':inherited-members:\n'), 'index.md:1: a page may describe at most 10000 Python objects'],
  ['pythonSteps', 'loops in each other', () => python(`b = [${'1,'.repeat(300)}]\na = [[[z for z in b] for y in b] for x in b]\n`), 'm.py:2: a page may work out at most 1000000 Python expressions'],
];
