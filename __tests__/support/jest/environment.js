// Jest's Node environment, which also names a test file that leaves something running.
import {setTimeout as sleep} from 'node:timers/promises';
import {TestEnvironment} from 'jest-environment-node';
import {importSource} from './import-source.js';

/** The servers, sockets and child processes that keep this process from exiting. */
const openHandles = () =>
  process.getActiveResourcesInfo().filter((name) => /^(TCP|Process)/.test(name));

export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    this.handles = openHandles().length;
    this.variables = {...process.env};
    this.global.importSource = importSource;
    this.global.importPackage = (name) => import(name);
    // Sources that are loaded once have Node's own classes and variables, so the tests get those too.
    Object.assign(this.global, {Map, Set});
    this.global.process.env = process.env;
  }

  async teardown() {
    await super.teardown();
    for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
    Object.assign(process.env, this.variables);
    // What has just been closed takes a moment to go.
    for (let tries = 0; tries < 20 && openHandles().length > this.handles; tries++) await sleep(25);
    if (openHandles().length > this.handles)
      throw new Error(`The test file has left these open: ${openHandles().join(', ')}`);
  }
}
