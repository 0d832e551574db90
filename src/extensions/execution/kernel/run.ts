/** Runs a job's cells and expressions in a kernel of their own. */
import {createHash} from 'node:crypto';
import {asRecord, asTexts} from '../../../base/settings/data.js';
import {
  Failure,
  forbiddenError,
  isError,
  type Job,
  type Result,
  type Runner,
  type Step,
  type Surroundings,
} from '../jobs.js';
import {findPython} from '../python.js';
import {within} from '../within.js';
import {noJupyter, noKernel, raised} from './failures.js';
import {Kernel, type Message, type Request} from './kernel.js';
import {displayOf, errorOf, OutputArea, Recorder} from './outputs.js';
import {Widgets} from './widgets.js';

/** Julia compiles its kernel at the first start. */
const startSeconds = 180;

class Session {
  readonly widgets = new Widgets();
  private readonly recorder = new Recorder();

  constructor(private readonly kernel: Kernel) {}

  async run(step: Step): Promise<OutputArea> {
    const area = new OutputArea();
    const {kind, code} = step;
    if (kind === 'expression') {
      // Asked for in this way, a value changes neither the history nor IPython's `_`.
      const request = {code: '', silent: true, user_expressions: {value: code}};
      const reply = await this.ask(request, step, new OutputArea());
      const value = asRecord(asRecord(reply.user_expressions).value);
      if (value.status === 'ok') area.add({output_type: 'execute_result', ...displayOf(value)});
      if (value.status === 'error') area.add(errorOf(value));
      // Most kernels other than IPython's ignore that request, and get the expression as a cell.
      if (area.outputs.length > 0) return area;
    }
    const reply = await this.ask({code, store_history: kind === 'cell'}, step, area);
    if (reply.status === 'error' && !area.outputs.some(isError)) area.add(errorOf(reply));
    return area;
  }

  private async ask(request: Request, step: Step, area: OutputArea): Promise<Message['content']> {
    const {kernel, widgets, recorder} = this;
    let reply: Message['content'] = {};
    widgets.startStep();
    kernel.send(request);
    for (
      let message = await kernel.next();
      message.type !== 'done';
      message = await kernel.next()
    ) {
      if (message.type === 'dead')
        throw new Failure(
          `the kernel died while it ran this ${step.kind}`,
          step.origin,
          kernel.log,
        );
      if (message.type === 'execute_reply') reply = message.content;
      widgets.record(message);
      recorder.record(message, widgets.capturing ?? area);
    }
    return reply;
  }
}

/** Takes out what differs in every run: widgets' random ids, and the process id in cells' names. */
function repeatable(result: Result, widgetIds: string[]): Result {
  const seed = JSON.stringify(result.steps.map(({code}) => code));
  const idFor = (index: number): string =>
    createHash('sha256').update(`${index}${seed}`).digest('hex').slice(0, 32);
  const ids = new Map(widgetIds.map((id, index) => [id, idFor(index)]));
  const steady = <T>(value: T): T =>
    JSON.parse(
      JSON.stringify(value)
        .replace(/[\da-f]{32}(?=")/g, (id) => ids.get(id) ?? id)
        .replace(/(?<=[/\\]ipykernel)_\d+(?=[/\\]+\d+\.py)/g, ''),
    ) as T;
  const steps = result.steps.map((step) => ({...step, outputs: steady(step.outputs)}));
  return {...result, steps, metadata: steady(result.metadata)};
}

async function runIn(
  kernel: Kernel,
  python: string,
  job: Job,
  {signal, onStep}: Surroundings,
): Promise<Result> {
  const {type, setup, steps, timeout} = job;
  const {origin} = steps[0]!;
  const noStart = (): Failure =>
    new Failure(`the kernel "${setup.kernel}" did not start`, origin, kernel.log);
  const hello = await within(kernel.next(), signal, startSeconds, noStart);
  if (hello.type === 'missing')
    throw noKernel(setup.kernel!, asTexts(hello.content.installed), python, origin);
  if (hello.type !== 'ready') throw noStart();

  const session = new Session(kernel);
  const areas: OutputArea[] = [];
  for (const [index, step] of steps.entries()) {
    onStep(index);
    const area = await within(session.run(step), signal, timeout, () => {
      const remedy = 'To give it longer, raise "nbExecutionTimeout"; -1 is no limit.';
      return new Failure(`the ${step.kind} timed out after ${timeout} s`, step.origin, remedy);
    });
    const error = forbiddenError(step, area.outputs);
    if (error) throw raised(step, error);
    areas.push(area);
  }

  const {name} = asRecord(hello.content.language_info);
  const result = {
    type,
    setup,
    steps: steps.map(({kind, code}, index) => ({kind, code, outputs: areas[index]!.settled()})),
    metadata: {language_info: {name}, widgets: session.widgets.saved()},
  };
  return repeatable(result, session.widgets.ids);
}

export const runInKernel: Runner = async (job, surroundings) => {
  const python = await findPython('jupyter_client', surroundings.home);
  if (!python) throw noJupyter(job.steps[0]!.origin);
  surroundings.signal.throwIfAborted();
  const kernel = new Kernel(python, job.setup.kernel!, surroundings.cwd);
  try {
    return await runIn(kernel, python, job, surroundings);
  } finally {
    await kernel.stop();
  }
};
