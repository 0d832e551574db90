import {jest} from '@jest/globals';
import {Command} from 'commander';

/** Runs one command in this process, from the folder `cwd`. `add` is such as `addUpgrade`. */
export async function runCommand(add, args, cwd = process.cwd()) {
  const output = {stdout: '', stderr: ''};
  const into = (name, end) => (text) => Boolean((output[name] += text + end));
  const spies = [
    jest.spyOn(console, 'log').mockImplementation(into('stdout', '\n')),
    jest.spyOn(console, 'error').mockImplementation(into('stderr', '\n')),
    jest.spyOn(process.stdout, 'write').mockImplementation(into('stdout', '')),
    jest.spyOn(process.stderr, 'write').mockImplementation(into('stderr', '')),
  ];
  const [before, {isTTY}] = [process.cwd(), process.stdout];
  const program = new Command().exitOverride();
  add(program);
  process.stdout.isTTY = false;
  process.chdir(cwd);
  try {
    await program.parseAsync(args, {from: 'user'});
    return {...output, code: process.exitCode ?? 0};
  } finally {
    process.chdir(before);
    process.exitCode = undefined;
    process.stdout.isTTY = isTTY;
    spies.forEach((spy) => spy.mockRestore());
  }
}
