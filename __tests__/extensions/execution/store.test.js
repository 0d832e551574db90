import fs from 'node:fs';
import fc from 'fast-check';
import {Gate} from '../../../src/base/files/gate.js';
import * as store from '../../../src/extensions/execution/store/files.js';
import {pack, unpack} from '../../../src/extensions/execution/store/format.js';
import {keepingEarlier, match} from '../../../src/extensions/execution/store/match.js';
import {scratch} from '../../support/scratch.js';
import {filesIn, jobOf, printed} from './support.js';

const readOutputs = (root, name) => store.readOutputs(root, name, new Gate([root]));
const writeOutputs = (root, ...rest) => store.writeOutputs(root, ...rest, new Gate([root]));

const resultOf = (...steps) => ({
  type: 'kernel',
  setup: {kernel: 'python3'},
  steps: steps.map(([code, ...outputs]) => ({kind: 'cell', code, outputs})),
  metadata: {},
});
const display = (data) => ({output_type: 'display_data', data, metadata: {}});
const picture = (bytes) => display({'image/png': Buffer.from(bytes).toString('base64')});
const namesIn = (root) => Object.keys(filesIn(root));

describe('the format', () => {
  test('has text in lines, pictures as files, and nothing of the time or the machine', () => {
    const root = scratch();
    writeOutputs(root, 'sea/tide.md', [resultOf(['a()\nb()', printed('1\n2\n'), picture('abc')])]);
    expect(namesIn(root)).toEqual([
      '_outputs/sea/tide.md.files/ba7816bf8f01cfea.png',
      '_outputs/sea/tide.md.json',
    ]);
    expect(JSON.parse(fs.readFileSync(`${root}/_outputs/sea/tide.md.json`, 'utf8'))).toEqual({
      format: 'docusaurus-myst-outputs',
      version: 1,
      jobs: [
        {
          type: 'kernel',
          setup: {kernel: 'python3'},
          steps: [
            {
              kind: 'cell',
              code: ['a()\n', 'b()'],
              outputs: [
                printed(['1\n', '2\n']),
                {...display({}), files: {'image/png': 'ba7816bf8f01cfea.png'}},
              ],
            },
          ],
          metadata: {},
        },
      ],
    });
  });

  test('gives back any bundle as it was', () => {
    const text = fc.string({unit: fc.constantFrom('a', '\n', '\r', 'é', '"', '😀')});
    const base64 = fc.uint8Array().map((bytes) => Buffer.from(bytes).toString('base64'));
    const json = fc.oneof(fc.array(text), text, fc.dictionary(fc.constantFrom('b', 'a'), text));
    const forms = {
      'text/plain': text,
      'image/svg+xml': text,
      'image/png': base64,
      'image/jpeg': fc.constant('not Base64!'),
      'application/json': json,
      'application/vnd.plotly.v1+json': json,
      'application/papermill.record/image/png': base64,
      'application/papermill.record/application/json': json,
    };
    fc.assert(
      fc.property(text, fc.record(forms, {requiredKeys: []}), (code, data) => {
        const results = [resultOf([code, display(data), printed(code)])];
        const {text, pictures} = pack(results);
        expect(unpack(text, (name) => pictures.get(name))).toEqual(results);
      }),
    );
  });
});

describe('writing', () => {
  test("removes the pictures that are no longer used, and nobody else's files", () => {
    const root = scratch({'_outputs/a.md.files/notes.txt': 'mine'});
    writeOutputs(root, 'a.md', [resultOf(['plot()', picture('old')])]);
    writeOutputs(root, 'a.md', [resultOf(['plot()', picture('abc')])]);
    expect(namesIn(`${root}/_outputs/a.md.files`)).toEqual(['ba7816bf8f01cfea.png', 'notes.txt']);
    store.removeOutputs(root, 'a.md');
    expect(namesIn(root)).toEqual(['_outputs/a.md.files/notes.txt']);
  });

  test('keeps the earlier outputs when a picture cannot be written', () => {
    const root = scratch();
    const earlier = [resultOf(['plot()', picture('old')])];
    writeOutputs(root, 'a.md', earlier);
    fs.mkdirSync(`${root}/_outputs/a.md.files/ba7816bf8f01cfea.png`);
    expect(() => writeOutputs(root, 'a.md', [resultOf(['plot()', picture('abc')])])).toThrow();
    expect(readOutputs(root, 'a.md').results).toEqual(earlier);
  });

  test('keeps a step whose outputs differ only in addresses in memory', () => {
    const shown = (text) => display({'text/plain': text});
    const old = resultOf(['a', shown('<Line at 0x7f00aa11>')], ['b', shown('0x7f00aa11')]);
    const now = resultOf(['a', shown('<Line at 0x7f99bb22>')], ['b', shown('0x7f99bb22')]);
    expect(keepingEarlier(now, [old]).steps).toEqual([old.steps[0], now.steps[1]]);
  });
});

describe('a file that cannot be used', () => {
  const fileOf = (rest) => JSON.stringify({format: 'docusaurus-myst-outputs', version: 1, ...rest});
  const naming = (name) =>
    fileOf({jobs: [resultOf(['a', {data: {}, files: {'image/png': name}}])]});

  test.each([
    ['{', 'it is not valid JSON'],
    ['{\n<<<<<<< HEAD\n', 'it has a merge conflict'],
    ['[]', 'it is not a file of outputs'],
    [fileOf({jobs: [1]}), 'its "jobs" are not a list of objects'],
    [fileOf({jobs: [resultOf([7])]}), 'a "code" in it is not text'],
    [fileOf({version: 2}), 'it has version 2 of the format, and this release knows only 1'],
    [naming('0000000000000000.png'), 'its picture "0000000000000000.png" is missing'],
    [naming('../../private.png'), '"../../private.png" is not the name of a stored picture'],
  ])('%#', (text, message) => {
    const {results, fault} = readOutputs(scratch({'_outputs/a.md.json': text}), 'a.md');
    expect([results, fault.message]).toEqual([[], message]);
  });

  test('a picture that is a link out of the project is not read', () => {
    const name = '0000000000000000.png';
    const root = scratch({'_outputs/a.md.json': naming(name)});
    fs.mkdirSync(`${root}/_outputs/a.md.files`);
    fs.symlinkSync(
      `${scratch({'private.txt': 'secret'})}/private.txt`,
      `${root}/_outputs/a.md.files/${name}`,
    );
    expect(readOutputs(root, 'a.md').fault.message).toMatch(/is outside the repository/);
  });

  test('nothing is written through a link out of the project', () => {
    const [root, outside] = [scratch(), scratch()];
    fs.symlinkSync(outside, `${root}/_outputs`);
    expect(() => writeOutputs(root, 'a.md', [])).toThrow(/is outside the repository/);
    expect(namesIn(outside)).toEqual([]);
  });
});

describe('which job a result answers', () => {
  const stored = resultOf(['a = 1'], ['a', printed('1')]);

  test.each([
    ['the same code', jobOf(['a = 1', 'a']), true],
    ['with another time limit', jobOf(['a = 1', 'a'], {timeout: 5}), true],
    ['an earlier cell changed', jobOf(['a = 2', 'a']), false],
    ['a cell added', jobOf(['a = 1', 'a', 'b']), false],
    ['a cell removed', jobOf(['a = 1']), false],
    ['the cells swapped', jobOf(['a', 'a = 1']), false],
    ['a cell made an expression', jobOf(['a = 1', {kind: 'expression', code: 'a'}]), false],
    ['another kernel', jobOf(['a = 1', 'a'], {setup: {kernel: 'pypy'}}), false],
    ['another type of job', jobOf(['a = 1', 'a'], {type: 'shell'}), false],
  ])('%s', (_, job, answers) =>
    expect(match([job], [stored])).toEqual([answers ? stored : undefined]),
  );

  test('an error counts only while its cell may raise it', () => {
    const failed = resultOf(['a', {output_type: 'error', ename: 'NameError'}]);
    const jobs = [[], ['KeyError'], ['NameError']].map((raises) => jobOf([{code: 'a', raises}]));
    expect(match(jobs, [failed])).toEqual([undefined, undefined, failed]);
  });

  test('jobs that are alike each have their own', () => {
    const results = ['1', '2'].map((text) => resultOf(['roll()', printed(text)]));
    expect(match([jobOf(['roll()']), jobOf(['roll()'])], results)).toEqual(results);
  });
});
