// @slow: These tests start other programs.
import {wordsOf} from '../../../src/extensions/execution/process/program.js';
import {fence} from '../../support/query.js';
import {scratch} from '../../support/scratch.js';
import {execute, pidsIn, shown, survivors} from '../execution/support.js';

const output = (command, ...options) => fence(`{program-output} ${command}`, ...options);
const both = `sh -c 'echo out; echo err >&2; echo end'`;

describe('what a command prints', () => {
  const cases = [
    ['alone', output('echo "a  b" $HOME'), 'a  b $HOME'],
    ['under the command', fence('{command-output} echo a', ':extraargs: b'), '$ echo a\na b'],
    ['in a shell', output('echo a | tr a b', ':shell:'), 'b'],
    ['with standard error in its place', output(both), 'out\nerr\nend'],
    ['without standard error', output(both, ':nostderr:'), 'out\nend'],
    ['cut from a line on', output('seq 5', ':ellipsis: 2'), '1\n2\n...'],
    ['cut in the middle', output('seq 5', ':ellipsis: 1, -2'), '1\n...\n4\n5'],
    ['with an expected exit code', output('echo no; exit 3', ':shell:', ':returncode: 3'), 'no'],
    ['in the docs folder', output('cat name.txt'), 'top'],
    ['in a folder from the page', output('cat name.txt', ':cwd: .'), 'sea'],
    ['without colours', output(String.raw`printf '\033[31mred\033[0m'`), 'red'],
    ["with the environment's Python", output('python -c "import ipykernel; print(1)"'), '1'],
  ];
  const root = scratch({
    'sea/page.md': cases.map(([, source]) => source).join('\n'),
    'name.txt': 'top',
    'sea/name.txt': 'sea',
  });
  let [before, after] = [];
  beforeAll(async () => {
    before = shown(root, 'sea/page.md');
    expect(await execute(root)).toMatchObject({code: 0, stderr: ''});
    after = shown(root, 'sea/page.md');
  });

  test.each(cases.map(([name, , text], index) => [name, text, index]))('%s', (_, text, index) =>
    expect(after.code[index].value).toBe(text),
  );

  test('until it has run, the command stands in for it', () => {
    expect([before.code[0].value, before.warnings]).toEqual(['$ echo "a  b" $HOME', []]);
  });

  test('under a prompt of your own', () => {
    const programoutputPromptTemplate = '> {command} {{{returncode}}}\n{output}';
    const page = shown(root, 'sea/page.md', {programoutputPromptTemplate});
    expect(page.code[1].value).toBe('> echo a {0}\na b');
  });
});

test.each([
  [output('no-such-program'), 'cannot run "no-such-program": it is not installed'],
  [output('false'), 'the command ended with 1; if it should, add ":returncode: 1"'],
  [output('echo "a'), 'the command has a quote that is not closed'],
  [output('ls', ':cwd: gone'), 'there is no folder "gone" to run the command in'],
])('failure %#', async (source, message) => {
  expect(await execute(scratch({'index.md': `# Page\n\n${source}`}))).toMatchObject({
    code: 1,
    stderr: `index.md:3: error: ${message}\n`,
  });
});

test('a child that a command leaves running is ended', async () => {
  const root = scratch({'index.md': output('sleep 600 & echo $! > pids', ':shell:')});
  expect((await execute(root)).code).toBe(0);
  expect(await survivors(await pidsIn(root))).toEqual([]);
});

test.each([
  [String.raw`a\ b "c \"d\" \n" 'e\'`, ['a b', String.raw`c "d" \n`, 'e\\']],
  [`--name="a b"'c' ''`, ['--name=a bc', '']],
])('the words of %s', (line, words) => expect(wordsOf(line)).toEqual(words));
