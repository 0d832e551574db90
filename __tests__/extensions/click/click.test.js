// @slow: These tests start Python.
import {fence, query} from '../../support/query.js';
import {scratch} from '../../support/scratch.js';
import {execute, shown} from '../execution/support.js';

const program = String.raw`import click
import almanac.tables
print("loading")

@click.group(epilog="See the *almanac*.", context_settings={"show_default": True})
@click.option("-p", "--port", metavar="NAME", required=True, envvar="PORT", help="Where.")
@click.option("--unit", type=click.Choice(["m", "ft"]), default="m")
@click.option("--secret", hidden=True)
def main():
    """Predict tides.

    \b
    high
    low
    \f
    :param port: Not for readers.
    """

@main.command()
@click.argument("days", nargs=-1)
@click.option("--plot/--no-plot", show_default=False)
def table():
    """Print a table."""

@main.command(hidden=True)
def debug(): pass
`;

const use = (...options) => fence('{click} tides:main', ':prog: tides', ...options);
const conf = `import os, sys
sys.path.insert(0, os.path.abspath("code"))
autodoc_mock_imports = ["almanac"]`;
const root = scratch({
  'conf.py': conf,
  'code/tides.py': program,
  'index.md': `# Guide\n\n## Commands\n\n${use(':nested: full')}\n{option}\`tides table --plot\``,
  'short.rst': ':orphan:\n\nShort\n=====\n\n.. click:: tides:main\n   :prog: t\n',
});
let page;
beforeAll(async () => {
  expect(await execute(root)).toMatchObject({code: 0, stderr: ''});
  page = shown(root);
});

test('each command is a section below the one that has the directive', () => {
  expect([page.texts('h3'), page.texts('h4'), page.warnings]).toEqual([['tides'], ['table'], []]);
  expect(page.ids).toEqual(expect.arrayContaining(['tides', 'tides-table', 'tides-port-port']));
  expect(page.code.map(({value}) => value)).toEqual([
    'tides [OPTIONS] COMMAND [ARGS]...',
    'tides table [OPTIONS] [DAYS]...',
  ]);
});

test('options, variables and arguments are described, and hidden ones are not', () => {
  expect(page.texts('.myst-object')).toEqual([
    '-p, --port <NAME> Required Where.',
    "--unit <unit> Default 'm' Options m | ft",
    'PORT Provide a default for -p',
    '--plot, --no-plot',
    'DAYS Optional argument(s)',
  ]);
  expect(page.links).toEqual([
    '-p -> #cmdoption-tides-p',
    'tides table --plot -> #cmdoption-tides-table-plot',
  ]);
});

test('help is reStructuredText, with the marks that Click gives a meaning', () => {
  expect(page.texts('em')).toEqual(['almanac']);
  expect(page.html).toMatch(/high<(br|\/div)/);
  expect(page.text).not.toContain('Not for readers');
});

test('by default, subcommands are only listed', () => {
  const short = shown(root, 'short.rst');
  expect([short.texts('h2'), short.texts('h3')]).toEqual([['t'], []]);
  expect(short.texts('.myst-object').at(-1)).toBe('table Print a table.');
});

test('before it has run, it shows how to get the help', () => {
  expect(query(use())).toMatchObject({code: [{value: 'tides --help'}], warnings: []});
  expect(query(fence('{click} tides:main')).messages).toEqual(['"click" needs the option "prog"']);
});

test.each([
  ['gone:main', "ModuleNotFoundError: No module named 'gone'"],
  ['os:getcwd', 'TypeError: it is a builtin_function_or_method, and not a Click command'],
])('%s cannot be described', async (name, cause) => {
  const {code, stderr} = await execute(scratch({'a.md': fence(`{click} ${name}`, ':prog: a')}));
  expect([code, stderr.split('\n')[0]]).toEqual([
    1,
    `a.md:1: error: cannot describe "${name}": ${cause}`,
  ]);
});
