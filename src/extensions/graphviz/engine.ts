/**
 * Graphviz, as the WebAssembly of an optional peer. It starts asynchronously while pages are read
 * synchronously, so it runs in a worker that we wait for. That also lets us stop a graph that never ends.
 */
import {createRequire} from 'node:module';
import path from 'node:path';
import {MessageChannel, receiveMessageOnPort, Worker, type MessagePort} from 'node:worker_threads';
import type {MultipleRenderResult, RenderOptions} from '@viz-js/viz';
import {limits} from '../../base/settings/limits.js';

export const enginePackage = '@viz-js/viz';

export interface Drawing {
  svg: string;
  /** The HTML `map` of its links. */
  map: string;
}

const script = `
const {workerData: {library, port, signal}} = require('node:worker_threads');
let started;
port.on('message', async ({dot, options}) => {
  try {
    const viz = await (started ??= require(library).instance());
    port.postMessage(viz.renderFormats(dot, ['svg', 'cmapx'], options));
  } catch (error) {
    started = undefined;
    port.postMessage({status: 'failure', errors: [{message: String(error)}]});
  }
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
});`;

let running: {worker: Worker; port: MessagePort; signal: Int32Array} | undefined;

function start(folder: string): NonNullable<typeof running> {
  const library = createRequire(path.join(folder, 'package.json')).resolve(enginePackage);
  const {port1, port2} = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData = {library, port: port2, signal};
  const worker = new Worker(script, {eval: true, execArgv: [], workerData, transferList: [port2]});
  worker.unref();
  return {worker, port: port1, signal};
}

/** `folder` is where the package is installed. Throws with Graphviz's own message. */
export function draw(dot: string, options: RenderOptions, folder: string): Drawing {
  const {worker, port, signal} = (running ??= start(folder));
  Atomics.store(signal, 0, 0);
  // Only when a resolution is set do the image and its map have the same units.
  const graphAttributes = {dpi: 96, ...options.graphAttributes};
  port.postMessage({dot, options: {...options, graphAttributes}});
  if (Atomics.wait(signal, 0, 0, limits.graphSeconds * 1000) === 'timed-out') {
    void worker.terminate();
    running = undefined;
    throw new Error(`Graphviz took more than ${limits.graphSeconds} seconds`);
  }
  const result = receiveMessageOnPort(port)!.message as MultipleRenderResult;
  if (result.status === 'success') return {svg: result.output.svg!, map: result.output.cmapx!};
  throw new Error(result.errors.map(({message}) => message).join('; ') || 'it holds no graph');
}
