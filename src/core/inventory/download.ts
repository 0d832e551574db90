/** The only code of the package that opens a connection. */
import type * as Undici from 'undici';
import {undici} from '../../base/files/libraries.js';
import {limits} from '../../base/settings/limits.js';
import {decodeUrl} from '../../base/tree/urls.js';
import {isRemote, publicUrl} from './addresses.js';
import {proxyFor} from './proxy.js';
import {tooLarge} from './sphinx.js';

const mostRedirects = 10;
const longestTimer = 2 ** 31 - 1;

export interface Download {
  bytes: Buffer;
  /** The URL that the server redirected to, if it did. */
  movedTo?: string;
}

/** The server gave no answer, so there is no use in asking it for another file. */
export class Unreachable extends Error {}

const isOffline = (): boolean =>
  !['', '0', 'false'].includes(process.env.DOCUSAURUS_MYST_OFFLINE ?? '');

function dispatcherFor(url: URL): Undici.Dispatcher {
  const {Agent, ProxyAgent} = undici();
  const uri = proxyFor(url);
  if (!uri) return new Agent();
  if (!isRemote(uri) || !URL.canParse(uri)) {
    throw new Unreachable('the proxy variable is not an HTTP or HTTPS URL');
  }
  // Many proxies refuse a tunnel to port 80. HTTPS is tunnelled in any case.
  return new ProxyAgent({uri, proxyTunnel: false});
}

/** Finds the real reason for a failure, which `fetch` wraps in one or two other errors. */
function rootCause({cause, code, message}: NodeJS.ErrnoException): string {
  if (cause) return rootCause(cause as Error);
  return code && !code.startsWith('UND_') ? code : message;
}

/**
 * Reads a response up to the size limit. The chunks are already inflated, so compression cannot get
 * round it.
 */
async function readBody(body: AsyncIterable<Uint8Array> | null): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size > limits.inventorySize) break;
      chunks.push(chunk);
    }
  } catch (cause) {
    throw new Error('the download was cut off', {cause});
  }
  if (size > limits.inventorySize) throw tooLarge();
  return Buffer.concat(chunks);
}

/** Makes one request, and gives either the file or the URL that it has moved to. */
async function ask(url: URL, login: string, signal: AbortSignal): Promise<Buffer | URL> {
  const dispatcher = dispatcherFor(url);
  const headers = {
    'user-agent': 'docusaurus-myst',
    ...(login && {authorization: `Basic ${Buffer.from(login).toString('base64')}`}),
  };
  try {
    const response = await undici()
      .fetch(publicUrl(url.href) + url.search, {dispatcher, headers, signal, redirect: 'manual'})
      .catch((error: Error) => {
        throw new Unreachable(`the server cannot be reached (${rootCause(error)})`);
      });
    const location = response.headers.get('location');
    if (location && response.status >= 300 && response.status < 400) {
      const next = URL.canParse(location, url.href) && new URL(location, url);
      if (next && isRemote(next.href)) return next;
      throw new Error('it redirects to something other than HTTP');
    }
    if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
    return await readBody(response.body);
  } finally {
    await dispatcher.destroy();
  }
}

/** Downloads a file. `timeout` is in seconds for the whole download, and 0 means no limit. */
export async function download(address: string, timeout: number): Promise<Download> {
  if (isOffline()) throw new Unreachable('DOCUSAURUS_MYST_OFFLINE is set');
  if (!URL.canParse(address)) throw new Unreachable('it is not a valid URL');
  const first = new URL(address);
  const {username, password} = first;
  const login = username || password ? `${decodeUrl(username)}:${decodeUrl(password)}` : '';
  const signal = AbortSignal.timeout(Math.min(Math.ceil(timeout * 1000) || Infinity, longestTimer));
  // As in Python's requests, credentials follow a redirect only within the origin, or up to HTTPS.
  const trusted = [first.origin, first.origin.replace(/^http:/, 'https:')];
  let url = first;
  for (let redirects = 0; redirects <= mostRedirects; redirects++) {
    const answer = await ask(url, trusted.includes(url.origin) ? login : '', signal).catch(
      (error: unknown) => {
        throw signal.aborted ? new Unreachable(`it did not arrive in ${timeout} s`) : error;
      },
    );
    if (!(answer instanceof URL)) {
      // A query marks a signed URL for this one file, not the site's new home.
      return {bytes: answer, ...(url !== first && !url.search && {movedTo: publicUrl(url.href)})};
    }

    url = answer;
  }
  throw new Error('it redirects too many times');
}
