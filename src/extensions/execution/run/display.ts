/** Tells a person how running goes: a line for each page, and on a terminal those under way too. */
import {stripVTControlCharacters} from 'node:util';
import {pathFrom} from '../../../base/files/paths.js';
import type {Failure} from '../jobs.js';
import type {Page} from '../pages.js';
import type {Leftover} from './leftovers.js';
import type {Observer} from './pages.js';

type Stream = Pick<NodeJS.WriteStream, 'write' | 'isTTY' | 'columns' | 'rows'>;

const isTerminal = (stream: Stream): boolean => stream.isTTY && process.env.TERM !== 'dumb';

const shown = (file: string): string => pathFrom('.', file);

export class Display implements Observer {
  private total = 0;
  private finished = 0;
  private readonly running = new Map<Page, {done: number; started: number}>();
  private linesDrawn = 0;
  private ticker?: NodeJS.Timeout;
  /** Where the same remedy applies to many pages, it is given once. */
  private readonly detailsGiven = new Set<string>();

  constructor(
    private readonly out: Stream = process.stdout,
    private readonly errors: Stream = process.stderr,
  ) {}

  start(pages: Page[]): void {
    this.total += pages.length;
    if (isTerminal(this.errors)) this.ticker ??= setInterval(() => this.draw(), 200).unref();
  }

  step(page: Page, done: number): void {
    this.running.set(page, {started: performance.now(), ...this.running.get(page), done});
  }

  finish(page: Page, seconds: number, failure?: Failure): void {
    this.running.delete(page);
    const verb = failure ? 'failed after' : 'ran in';
    const count = `[${++this.finished}/${this.total}]`;
    this.print(this.out, `${count} ${shown(page.file)} ${verb} ${seconds.toFixed(1)} s`);
    if (failure) this.print(this.errors, this.describe(failure));
  }

  tidy({file}: Leftover, to?: Page): void {
    const what = `the outputs of ${shown(file)}`;
    this.print(this.out, to ? `Moved ${what} to ${shown(to.file)}` : `Removed ${what}`);
  }

  close(): void {
    clearInterval(this.ticker);
    this.erase();
  }

  private describe({origin, message, details}: Failure): string {
    const head = `${shown(origin.file)}:${origin.line}: error: ${message}`;
    if (!details.trim() || this.detailsGiven.has(details)) return head;
    this.detailsGiven.add(details);
    const hasColour = isTerminal(this.errors) && !process.env.NO_COLOR;
    const text = hasColour ? `${details.trimEnd()}\x1b[0m` : stripVTControlCharacters(details);
    return `${head}\n${text.trimEnd().replace(/^(?=.)/gm, '    ')}\n`;
  }

  private print(stream: Stream, text: string): void {
    this.erase();
    stream.write(`${text}\n`);
  }

  private erase(): void {
    if (this.linesDrawn > 0) this.errors.write(`\x1b[${this.linesDrawn}A\x1b[J`);
    this.linesDrawn = 0;
  }

  /** The lines must fit the terminal, or `erase` would not go back far enough. */
  private draw(): void {
    const {columns, rows} = this.errors;
    const lines = [...this.running].slice(0, (rows || 24) - 1).map(([page, {done, started}]) => {
      const steps = page.plan.jobs.flatMap((job) => job.steps).length;
      const seconds = Math.round((performance.now() - started) / 1000);
      const line = `  ${shown(page.file)}: cell ${done + 1} of ${steps}, ${seconds} s`;
      return `${line.slice(-((columns || 80) - 1))}\n`;
    });
    this.erase();
    this.errors.write(lines.join(''));
    this.linesDrawn = lines.length;
  }
}
