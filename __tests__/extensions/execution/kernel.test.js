// @slow: These tests start real kernels.
import path from 'node:path';
import {runInKernel} from '../../../src/extensions/execution/kernel/run.js';
import {writeFiles} from '../../support/files.js';
import {scratch} from '../../support/scratch.js';
import {jobOf, pidsIn, printed, pythonPrefix, startsChild, survivors} from './support.js';

const kernels = scratch();
const before = {...process.env};
beforeEach(() => Object.assign(process.env, {VIRTUAL_ENV: pythonPrefix, JUPYTER_PATH: kernels}));
afterEach(() => (process.env = {...before}));

function start(job, {signal = new AbortController().signal, cwd = scratch()} = {}) {
  const ending = runInKernel(job, {cwd, home: cwd, signal, onStep() {}}).catch((error) => error);
  return {cwd, ending};
}

const run = (job) => start(job).ending;

const value = (text) => ({output_type: 'execute_result', data: {'text/plain': text}, metadata: {}});
const display = (text) => ({...value(text), output_type: 'display_data'});

describe('what a real ipykernel gives', () => {
  const cases = [
    ['a stream that came in pieces', 'for n in 1, 2: print(n, flush=True)', [printed('1\n2\n')]],
    ['the value of the last line', 'depth = 12\ndepth + 1', [value('13')]],
    ['nothing after a semicolon', 'depth;', []],
    ['an expression', {kind: 'expression', code: 'depth * 2'}, [value('24')]],
    ['the last value, which no expression changes', '_', [value('13')]],
    ['text outside ASCII', 'print("潮 \\u2028 é")', [printed('潮 \u2028 é\n')]],
    ['the last state of a progress bar', 'print("1%\\r50%\\r100%")', [printed('100%\n')]],
    [
      'every form of a display, with its metadata',
      'display({"text/plain": "a", "application/x.tide+json": {"at": [1]}}, raw=True, metadata={"scrapbook": {"name": "a"}})',
      [
        {
          output_type: 'display_data',
          data: {'text/plain': 'a', 'application/x.tide+json': {at: [1]}},
          metadata: {scrapbook: {name: 'a'}},
        },
      ],
    ],
    ['a display as a later cell left it', 'gauge = display(1, display_id=True)', [display('2')]],
    ['nothing for the update itself', 'gauge.update(2)', []],
    [
      'the last frame of an animation',
      'from IPython.display import clear_output\nfor n in 1, 2:\n  display(n); clear_output(wait=True)',
      [display('2')],
    ],
    [
      'an error that the cell may raise',
      {code: '1 / 0', raises: ['ZeroDivisionError']},
      [expect.objectContaining({output_type: 'error', ename: 'ZeroDivisionError'})],
    ],
    [
      'an error for input, rather than a wait',
      {code: 'input()', raises: true},
      [expect.objectContaining({ename: 'StdinNotImplementedError'})],
    ],
    [
      'a warning without the id of the process',
      'import warnings; warnings.warn("low")',
      [printed(expect.stringMatching(/\/ipykernel\/\d+\.py:1: UserWarning: low/), 'stderr')],
    ],
    [
      'a flood of messages, whole',
      'for n in range(1500): print(n, flush=True)',
      [printed(Array.from({length: 1500}, (_, n) => `${n}\n`).join(''))],
    ],
    [
      'a widget under an id that is the same in every run',
      `import comm
model = comm.create_comm(target_name="jupyter.widget", data={"state": {"_model_name": "OutputModel"}})
model.send({"state": {"msg_id": "any"}}); print("inside", flush=True)
model.send({"state": {"msg_id": ""}, "buffer_paths": [["bytes"]]}, buffers=[b"abc"])
display({"view": {"model_id": model.comm_id}}, raw=True)`,
      [{output_type: 'display_data', data: {view: {model_id: expect.any(String)}}, metadata: {}}],
    ],
  ];
  let result;
  beforeAll(async () => {
    process.env.VIRTUAL_ENV = pythonPrefix;
    result = await run(jobOf(cases.map(([, step]) => step)));
  });

  test.each(cases.map(([name, , outputs], index) => [name, outputs, index]))(
    '%s',
    (_, outputs, index) => expect(result.steps[index].outputs).toEqual(outputs),
  );

  test("the widgets' state, with what an Output widget captured", () => {
    const id = result.steps.at(-1).outputs[0].data.view.model_id;
    const {state} = result.metadata.widgets['application/vnd.jupyter.widget-state+json'];
    expect(Object.keys(state)).toEqual([id]);
    expect(state[id].state.outputs).toEqual([printed('inside\n')]);
    expect(state[id].buffers).toEqual([{path: ['bytes'], encoding: 'base64', data: 'YWJj'}]);
  });

  test('the same again in a second run', async () => {
    expect(await run(jobOf(cases.map(([, step]) => step)))).toEqual(result);
  });
});

describe('failures', () => {
  test('an error has the line of the failing cell, and the traceback', async () => {
    const failure = await run(jobOf(['def ebb():\n  raise ValueError("dry")', 'a = 1\n\nebb()']));
    expect(failure.message).toBe('line 3 of the cell raised ValueError: dry');
    expect(failure.origin).toEqual({file: 'page.md', line: 22});
    expect(failure.details).toContain('Traceback');
  });

  test('a kernel that is not installed, with how to get it and which there are', async () => {
    const failure = await run(jobOf(['1'], {setup: {kernel: 'julia-0.1'}}));
    expect(failure.message).toBe('the kernel "julia-0.1" is not installed');
    expect(failure.details).toMatch(/Pkg\.add\("IJulia"\)[^]*"python3"/);
  });

  test('no Python at all', async () => {
    Object.assign(process.env, {VIRTUAL_ENV: '', CONDA_PREFIX: '', PATH: scratch()});
    const failure = await run(jobOf(['1']));
    expect(failure.message).toBe('no Python with Jupyter was found');
    expect(failure.details).toContain('pip install ipykernel');
  });
});

describe('other kernels', () => {
  const python = path.join(pythonPrefix, 'bin/python');
  const spec = (...argv) => JSON.stringify({argv, display_name: 'Test', language: 'text'});
  writeFiles(kernels, {
    'kernels/broken/kernel.json': spec(python, '-c', 'raise SystemExit("no licence")'),
    'kernels/gone/kernel.json': spec(path.join(kernels, 'nowhere')),
    'kernels/shout/kernel.json': spec(python, '{resource_dir}/shout.py', '-f', '{connection_file}'),
    'kernels/shout/shout.py': `from ipykernel.kernelapp import IPKernelApp
from ipykernel.kernelbase import Kernel
class Shout(Kernel):
    implementation = implementation_version = banner = "shout"
    language_info = {"name": "shouting"}
    async def do_execute(self, code, silent, *args, **options):
        if not silent:
            self.send_response(self.iopub_socket, "stream", {"name": "stdout", "text": code.upper()})
        return {"status": "ok", "execution_count": 1}
IPKernelApp.launch_instance(kernel_class=Shout)`,
  });

  test('one of another language runs cells, and expressions as cells', async () => {
    const steps = ['ahoy', {kind: 'expression', code: 'land'}];
    const result = await run(jobOf(steps, {setup: {kernel: 'shout'}}));
    expect(result.steps.map(({outputs}) => outputs)).toEqual([
      [printed('AHOY')],
      [printed('LAND')],
    ]);
    expect(result.metadata).toEqual({language_info: {name: 'shouting'}});
  });

  test.each([
    ['broken', 'no licence'],
    ['gone', 'nowhere'],
  ])('the kernel "%s" does not start, and its log says why', async (kernel, reason) => {
    const failure = await run(jobOf(['1'], {setup: {kernel}}));
    expect(failure.message).toBe(`the kernel "${kernel}" did not start`);
    expect(failure.details).toContain(reason);
  });
});

describe('no process is left', () => {
  test.each([
    ['success', '1', {}, undefined],
    ['a timeout', 'time.sleep(600)', {timeout: 3}, 'the cell timed out after 3 s'],
    ['the death of the kernel', 'os._exit(1)', {}, 'the kernel died while it ran this cell'],
    [
      'the death of the relay',
      'os.kill(os.getppid(), 9); time.sleep(600)',
      {},
      'the kernel died while it ran this cell',
    ],
  ])('after %s', async (_, code, limits, message) => {
    const {cwd, ending} = start(jobOf([startsChild, code], limits));
    expect((await ending).message).toBe(message);
    expect(await survivors(await pidsIn(cwd))).toEqual([]);
  });
});
