// Loaded into `docusaurus start`, which it profiles when the benchmark asks.
import {Session} from 'node:inspector/promises';
import {setTimeout as sleep} from 'node:timers/promises';
import {ownTimes} from './profile.mjs';

const session = new Session();

const commands = {
  async start() {
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.setSamplingInterval', {interval: 200});
    await session.post('Profiler.start');
  },
  async stop() {
    const {profile} = await session.post('Profiler.stop');
    session.disconnect();
    return ownTimes(profile);
  },
  /** Waits for two seconds in which no timer is late. */
  async settle() {
    for (let quiet = 0; quiet < 200;) {
      const started = performance.now();
      await sleep(10);
      quiet = performance.now() - started < 40 ? quiet + 1 : 0;
    }
  },
};

process.on('message', async (name) => process.send({result: await commands[name]()}));
