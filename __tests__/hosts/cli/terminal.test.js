import {jest} from '@jest/globals';
import {colour, progress} from '../../../src/hosts/cli/terminal.js';

const were = [process.stdout.isTTY, process.stderr.isTTY];

function pretend(isTTY, env = {}) {
  process.stdout.isTTY = process.stderr.isTTY = isTTY;
  jest.replaceProperty(process, 'env', env);
}

afterEach(() => {
  [process.stdout.isTTY, process.stderr.isTTY] = were;
  jest.restoreAllMocks();
});

test.each([
  [true, {}, '\x1b[31mx\x1b[39m'],
  [true, {NO_COLOR: '1'}, 'x'],
  [true, {TERM: 'dumb'}, 'x'],
  [false, {}, 'x'],
])('colour on a terminal: %s, with %j', (isTTY, env, expected) => {
  pretend(isTTY, env);
  expect(colour.red('x')).toBe(expected);
});

test.each([
  [true, 1000, '\rReading 1/2\x1b[K\r\x1b[K'],
  [true, 10, ''],
  [false, 1000, ''],
])('progress on a terminal: %s, after %i ms', (isTTY, elapsed, expected) => {
  pretend(isTTY);
  const now = jest.spyOn(performance, 'now').mockReturnValue(0);
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const bar = progress('Reading', 2);
  now.mockReturnValue(elapsed);
  bar.tick();
  bar.tick();
  bar.done();
  expect(write.mock.calls.join('')).toBe(expected);
});
