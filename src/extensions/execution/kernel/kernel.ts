/** A running kernel. Jupyter's own client library talks to it, in the process of `relay.py`. */
import {spawn, type ChildProcessWithoutNullStreams} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import {setTimeout as sleep} from 'node:timers/promises';
import {fileURLToPath} from 'node:url';
import {activating} from '../python.js';

/** A message of Jupyter's protocol, or one of the relay's own. */
export interface Message {
  type: string;
  content: Record<string, unknown>;
  /** Binary attachments, in Base64. */
  buffers?: string[];
}

/** The content of an `execute_request`. */
export interface Request {
  code: string;
  silent?: boolean;
  store_history?: boolean;
  user_expressions?: Record<string, string>;
}

const relay = fileURLToPath(new URL('relay.py', import.meta.url));
const logLength = 3000;

/** The milliseconds that the relay gets to stop its kernel, before both are killed. */
const patience = 15_000;

export class Kernel {
  /** The end of what the kernel's process has printed, which may say why it died. */
  log = '';
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'myst-kernel-'));
  private readonly process: ChildProcessWithoutNullStreams;
  private readonly lines: AsyncIterator<string>;
  private readonly exited: Promise<unknown>;
  private group?: number;

  constructor(python: string, name: string, cwd: string) {
    // Being detached, the relay does not get the terminal's Ctrl-C, and lives to stop its kernel.
    this.process = spawn(python, [relay, name, this.folder], {
      cwd,
      env: activating(python),
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    const {stdin, stdout, stderr} = this.process;
    const note = (text: unknown): void => void (this.log = `${this.log}${text}`.slice(-logLength));
    this.exited = once(this.process, 'exit').catch(note);
    this.lines = readline.createInterface({input: stdout})[Symbol.asyncIterator]();
    stderr.setEncoding('utf8').on('data', note);
    // Writing to a relay that has ended fails, and `next` then reports the end.
    stdin.on('error', () => {});
  }

  send(request: Request): void {
    this.process.stdin.write(`${JSON.stringify(request)}\n`);
  }

  /** The next message, which is `dead` once the kernel or the relay has ended. */
  async next(): Promise<Message> {
    for (let line = await this.lines.next(); !line.done; line = await this.lines.next()) {
      // Python's start-up files may print something of their own.
      if (!line.value.startsWith('{"type": ')) continue;
      const message = JSON.parse(line.value) as Message;
      if (message.type !== 'started') return message;
      this.group = Number(message.content.group) || undefined;
    }
    return {type: 'dead', content: {}};
  }

  /** Resolves when the kernel, and the processes that it started, are gone. */
  async stop(): Promise<void> {
    const {stdin, stdout, stderr} = this.process;
    stdin.end();
    stdout.resume();
    await Promise.race([this.exited, sleep(patience, undefined, {ref: false})]);
    if (this.process.exitCode !== 0) this.kill();
    await this.exited;
    for (const stream of [stdout, stderr]) stream.destroy();
    fs.rmSync(this.folder, {recursive: true, force: true});
  }

  /** For a relay that was itself killed, or hangs, and so has not stopped its kernel. */
  private kill(): void {
    this.process.kill('SIGKILL');
    try {
      if (this.group) process.kill(-this.group, 'SIGKILL');
    } catch {
      // The group has already ended.
    }
  }
}
