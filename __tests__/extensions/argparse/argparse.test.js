// @slow: These tests start Python.
import {fence, query} from '../../support/query.js';
import {scratch} from '../../support/scratch.js';
import {execute, shown} from '../execution/support.js';

const program = `import argparse

def fill(parser):
    parser.add_argument("port", help="Where, for %(prog)s.")
    parser.add_argument("-u", "--unit", choices=["m", "ft"], default="m", help="The *unit*.")
    parser.add_argument("--plot", action="store_true")
    parser.add_argument("--secret", help=argparse.SUPPRESS)
    parser.add_argument_group("Rare").add_argument("--moon")

def make():
    parser = argparse.ArgumentParser(description="Predict tides.", epilog="Mind the ebb.")
    fill(parser)
    table = parser.add_subparsers().add_parser("table", aliases=["t"], help="Print a table.")
    table.add_argument("--days", type=int, default=7)
    return parser
`;

const use = (...lines) => `---\norphan: true\n---\n# Guide\n\n${fence('{argparse}', ...lines)}`;
const root = scratch({
  'conf.py': 'import sys\nsys.path.insert(0, ".")',
  'tides.py': program,
  'index.md': use(':ref: tides.make', ':prog: tides'),
  'path.md': use(':module: tides', ':func: make', ':path: table', ':nodefault:'),
  'file.rst': `:orphan:

Guide
=====

.. argparse::
   :filename: tides.py
   :func: fill
   :passparser:
   :nodefaultconst:

   First of all.

   port : @replace
      A harbour.
   Named Arguments : @before
      Optional.

      -u --unit
         Feet are rare.
   Rare : @skip
      Unused.
`,
});
beforeAll(async () => expect(await execute(root)).toMatchObject({code: 0, stderr: ''}));

test('a parser has its description, usage, groups, subcommands and epilog', () => {
  const page = shown(root);
  expect([page.texts('h2'), page.texts('h3'), page.texts('h4'), page.warnings]).toEqual([
    ['Positional Arguments', 'Named Arguments', 'Rare', 'Sub-commands'],
    ['table (t)'],
    ['Named Arguments'],
    [],
  ]);
  expect(page.texts('dl')).toEqual([
    'port Where, for tides.',
    "-u, --unit Possible choices: m, ft The unit. Default: 'm' --plot Default: False",
    '--moon',
    '--days Default: 7',
  ]);
  expect(page.code.map(({value}) => value)).toEqual([
    'usage: tides [-h] [-u {m,ft}] [--plot] [--moon MOON] port {table,t} ...',
    'tides table [-h] [--days DAYS]',
  ]);
  expect(page.text).toMatch(/^Guide Predict tides\..*Print a table\..*Mind the ebb\.$/);
  expect(page.ids).toContain('tides-make-named-arguments');
});

test('"path" picks a subcommand', () => {
  const page = shown(root, 'path.md');
  expect(page.code[0].value).toBe('usage: tides table [-h] [--days DAYS]');
  expect(page.texts('dl')).toEqual(['--days']);
});

test('the body adds to the help, replaces it, or leaves a group out', () => {
  const page = shown(root, 'file.rst');
  expect(page.texts('h2')).toEqual(['Positional Arguments', 'Named Arguments']);
  expect(page.text).toMatch(/^Guide First of all\..*Named Arguments Optional\./);
  expect(page.texts('dl')).toEqual([
    'port A harbour.',
    "-u, --unit Possible choices: m, ft The unit. Default: 'm' Feet are rare. --plot",
  ]);
});

test('the body is kept before the page has run, and when no parser is named', () => {
  expect(query(use(':ref: tides.make', '', 'Mine.')).texts('p')).toEqual(['Mine.']);
  const unnamed = query(use(':func: make', '', 'Mine.'));
  expect([unnamed.texts('p'), unnamed.warnings]).toEqual([
    ['Mine.'],
    ['index.md:6 directive_option'],
  ]);
});
