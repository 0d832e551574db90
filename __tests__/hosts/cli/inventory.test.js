import fs from 'node:fs';
import path from 'node:path';
import {addInventory} from '../../../src/hosts/cli/inventory.js';
import {runCommand} from '../../support/command.js';
import {objectsInv, serve, useCleanEnvironment} from '../../support/inventory-server.js';
import {scratch} from '../../support/scratch.js';

useCleanEnvironment();

const content = objectsInv([
  'a.B py:class 1 api.html#$ -',
  'a.f py:function 1 api.html#$ -',
  'big word std:term -1 g.html#t Big\x1b[2J',
]);
const dir = scratch({'objects.inv': content, 'page.html': '<html>'});
const inventory = (...args) => runCommand(addInventory, ['inventory', ...args], dir);

test('lists each entry with the link to paste', async () => {
  expect(await inventory('objects.inv', '--key', 'lib')).toEqual({
    code: 0,
    stdout: `py:class     a.B       <inv:lib:py:class#a.B>
py:function  a.f       <inv:lib:py:function#a.f>
std:term     big word  <inv:lib:std:term#big%20word>  Big [2J
`,
    stderr: '3 entries in Lib 1.0\n',
  });
});

test.each([
  [['--domain', 'py'], ['a.B', 'a.f'], 0],
  [['--type', 'func*'], ['a.f'], 0],
  [['-d', 'py', '-n', '*B'], ['a.B'], 0],
  [['--name', 'none'], [], 1],
])('filters by %j', async (args, names, code) => {
  const result = await inventory('.', ...args);
  expect([result.stdout.match(/(?<=#).*(?=>)/g) ?? [], result.code]).toEqual([names, code]);
  expect(result.stderr).toBe(`${names.length} of 3 entries in Lib 1.0\n`);
});

test('converts between the formats, and loses nothing', async () => {
  await inventory('objects.inv', '-o', 'out/a.json');
  await inventory('out/a.json', '-o', 'out/a.yml');
  await inventory('out/a.yml', '-o', 'out/a.inv');
  const textOf = (name) => fs.readFileSync(path.join(dir, 'out', name), 'utf8');
  expect(textOf('a.yml')).toMatch(/^project: Lib\nversion: '1.0'\nitems:\n/);
  expect(textOf('a.inv')).toMatch(/^# Sphinx inventory version 2\n/);
  expect((await inventory('out/a.inv', '--format', 'json')).stdout).toBe(textOf('a.json'));
});

test("reads a site's inventory, and shows no password", async () => {
  const {host} = await serve({'/objects.inv': content});
  const {stdout} = await inventory(`http://me:secret@${host}`, '-f', 'json');
  expect(JSON.parse(stdout).base_url).toBe(`http://${host}/`);
});

test.each([
  [['gone.inv'], 'there is no such file'],
  [['page.html'], 'it is a web page'],
  [['objects.inv', '-o', 'a.txt'], 'give --format'],
])('%j is a wrong use', async (args, problem) => {
  expect(await inventory(...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(problem),
  });
});
