// @slow: it starts servers and waits for them.
import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import zlib from 'node:zlib';
import {limits} from '../../../src/base/settings/limits.js';
import {loadInventories, loadInventory} from '../../../src/core/inventory/index.js';
import {objectsInv, serve, useCleanEnvironment} from '../../support/inventory-server.js';
import {layerSettings} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';

useCleanEnvironment();

const good = objectsInv(['A py:class 1 api.html#$ -']);
const redirect = (location) => (response) => response.writeHead(302, {location}).end();
const basic = (login) => `Basic ${Buffer.from(login).toString('base64')}`;

/** Loads one inventory as a build does, and gives the URL of its class. */
async function load(lib, {base = '/', cacheDir, ...settings} = {}) {
  const warnings = [];
  const warn = (type, message) => warnings.push(`${type}: ${message}`);
  const inventories = await loadInventories(layerSettings({inventories: {lib}, ...settings}), {
    base,
    cacheDir,
    warn,
    origin: {},
  });
  return {inventories, warnings, url: inventories.find(['py:class'], 'A')?.url};
}

describe('from files', () => {
  const base = scratch({
    'inv/objects.inv': good,
    'a.json': '{"base_url": "https://own.example", "items": {"py:class:A": {"uri": "a"}}}',
  });
  const site = 'https://lib.example/v1';
  test.each([
    ['a path from the site', [site, 'inv/objects.inv'], `${site}/api.html#A`],
    ['a folder', [site, 'inv'], `${site}/api.html#A`],
    [
      'a file URL',
      [site, pathToFileURL(path.join(base, 'inv/objects.inv')).href],
      `${site}/api.html#A`,
    ],
    ['the first that exists', [site, ['gone.inv', 'inv/objects.inv']], `${site}/api.html#A`],
    ['a file with its own base URL', 'a.json', 'https://own.example/a'],
  ])('%s', async (_, lib, url) =>
    expect(await load(lib, {base})).toMatchObject({url, warnings: []}),
  );

  test('a missing file warns, and is still watched', async () => {
    const file = path.join(base, 'gone.inv');
    const {inventories, warnings} = await load([site, 'gone.inv'], {base});
    expect(warnings).toEqual([
      `inv_retrieval: cannot load inventory "lib": "${file}": there is no such file; links to it stay as text`,
    ]);
    expect([inventories.files, inventories.keys, inventories.isLoaded('lib')]).toEqual([
      [file],
      ['lib'],
      false,
    ]);
  });
});

describe('from a server', () => {
  test.each(['/v1', '/v1/', '/v1/objects.inv'])('at %s', async (address) => {
    const {url} = await serve({'/v1/objects.inv': good});
    expect(await load(url + address)).toMatchObject({url: `${url}/v1/api.html#A`, warnings: []});
    expect(await loadInventory(url + address)).toMatchObject({
      project: 'Lib',
      baseUrl: `${url}/v1/`,
    });
  });

  test("mystmd's file is tried after Sphinx's", async () => {
    const {url} = await serve({
      '/myst.xref.json': '{"references": [{"kind": "page", "url": "/p"}]}',
    });
    expect((await load(url)).inventories.xref('lib', '/p').url).toBe(`${url}/p`);
  });

  test('all are fetched at once', async () => {
    const waiting = [];
    const together = (response) =>
      waiting.push(response) === 2 && waiting.forEach((one) => one.end(good));
    const {url} = await serve({'/a/objects.inv': together, '/b/objects.inv': together});
    const {inventories} = await load(null, {inventories: {a: `${url}/a`, b: `${url}/b`}});
    expect(inventories.findAny('A')).toHaveLength(2);
  });

  const huge = (response) =>
    response
      .writeHead(200, {'content-encoding': 'gzip'})
      .end(zlib.gzipSync(Buffer.alloc(limits.inventorySize + 1), {level: 1}));
  test.each(
    [
      ['404', undefined, 'the server answered with status 404'],
      [
        '500',
        (response) => response.writeHead(500).end(good),
        'the server answered with status 500',
      ],
      ['an HTML page', '<html>Sign in</html>', 'it is a web page, not an inventory'],
      ['half a file', good.subarray(0, -8), 'its compressed data is damaged or cut off'],
      [
        'a cut-off stream',
        (response) => response.write(good.subarray(0, 40), () => response.destroy()),
        'the download was cut off',
      ],
      [
        'a dropped connection',
        (response) => response.destroy(),
        'the server cannot be reached (other side closed)',
      ],
      ['silence', () => {}, 'it did not arrive in 0.2 s', 0.2],
      [
        'a stalled body',
        (response) => response.write('# Sphinx'),
        'it did not arrive in 0.2 s',
        0.2,
      ],
      ['a redirect loop', redirect('/x.inv'), 'it redirects too many times'],
      [
        'a redirect to a file',
        redirect('file:///nowhere/x.inv'),
        'it redirects to something other than HTTP',
      ],
      ['too much', huge, 'it is larger than the limit of 100 MB'],
    ].map(([name, route, problem, timeout = 60]) => [name, route, problem, timeout]),
  )(
    '%s gives one warning',
    async (_, route, problem, intersphinxTimeout) => {
      const {url} = await serve({'/x.inv': route});
      expect(await load(`${url}/x.inv`, {intersphinxTimeout})).toMatchObject({
        url: undefined,
        warnings: [
          `inv_retrieval: cannot load inventory "lib": "${url}/x.inv": ${problem}; links to it stay as text`,
        ],
      });
    },
    60_000,
  );

  test('a site that gives no answer is not asked for a second file', async () => {
    const {url, requests} = await serve({'/objects.inv': (response) => response.destroy()});
    await expect(loadInventory(url)).rejects.toThrow('the server cannot be reached');
    expect(requests).toHaveLength(1);
  });

  test.each([
    ['/new/objects.inv', '/new/'],
    ['/blob/123', '/old/'],
    ['/new/objects.inv?signature=1', '/old/'],
  ])('after a redirect to %s, links go to %s', async (to, folder) => {
    const {url} = await serve({'/old/objects.inv': redirect(to), [to.split('?')[0]]: good});
    expect((await load(`${url}/old`)).url).toBe(`${url}${folder}api.html#A`);
  });
});

describe('credentials', () => {
  test('go to the server, and to no link or cache', async () => {
    const {host, requests} = await serve({'/objects.inv': good});
    const cacheDir = scratch();
    const {url} = await load(`http://me:s%40cret@${host}/?token=s3cret`, {cacheDir});
    expect(requests).toMatchObject([
      {url: '/objects.inv?token=s3cret', authorization: basic('me:s@cret')},
    ]);
    expect(url).toBe(`http://${host}/api.html#A`);
    const [kept] = fs.readdirSync(cacheDir);
    expect(JSON.parse(fs.readFileSync(path.join(cacheDir, kept))).baseUrl).toBe(`http://${host}/`);
  });

  test('do not follow a redirect to another server', async () => {
    const other = await serve({'/objects.inv': good});
    const {host} = await serve({'/objects.inv': redirect(`${other.url}/objects.inv`)});
    await load(`http://me:secret@${host}`);
    expect(other.requests.map(({authorization}) => authorization)).toEqual([undefined]);
  });

  test.each([
    'http://me:secret@HOST/',
    'http://secret@HOST/x.inv',
    'http://HOST/x.inv?token=secret',
    'http://me:sec/ret#secret@HOST/',
    'http://me:secret?@HOST/',
    'ftp://me:secret@HOST/x.inv',
  ])('in %s reach no message', async (address) => {
    const {host} = await serve({});
    const {warnings} = await load(address.replace('HOST', host));
    const error = await loadInventory(address.replace('HOST', host)).catch(String);
    expect([...warnings, error]).toEqual(Array(2).fill(expect.stringContaining(host)));
    expect(`${warnings} ${error}`).not.toContain('sec');
  });

  test('in a redirect that is no URL reach no message', async () => {
    const {url} = await serve({'/x.inv': redirect('http://me:secret@[/')});
    const {warnings} = await load(`${url}/x.inv`);
    expect(warnings).toEqual([
      expect.stringContaining('it redirects to something other than HTTP'),
    ]);
  });
});

describe('proxies', () => {
  test.each([
    [{http_proxy: 'http://PROXY'}, 'proxy'],
    [{HTTP_PROXY: 'PROXY'}, 'proxy'],
    [{ALL_PROXY: 'http://PROXY'}, 'proxy'],
    [{https_proxy: 'http://PROXY'}, 'site'],
    [{http_proxy: 'http://PROXY', no_proxy: 'example.org, 127.0.0.1'}, 'site'],
    [{http_proxy: 'http://PROXY', NO_PROXY: '*'}, 'site'],
    [{http_proxy: 'http://PROXY', no_proxy: '127.0.0.1:1,27.0.0.1'}, 'proxy'],
  ])('with %j the %s answers', async (variables, project) => {
    const site = await serve({'/objects.inv': objectsInv([], 'site')});
    const proxy = await serve({[`${site.url}/objects.inv`]: objectsInv([], 'proxy')});
    for (const [name, value] of Object.entries(variables))
      process.env[name] = value.replace('PROXY', proxy.host);
    expect((await loadInventory(site.url)).project).toBe(project);
  });

  test("HTTPS is tunnelled, with the proxy's password in no message", async () => {
    const site = await serve({});
    const {host, server} = await serve({});
    const tunnels = [];
    server.on('connect', ({url, headers}, socket) => {
      tunnels.push([url, headers['proxy-authorization']]);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    process.env.HTTPS_PROXY = `http://me:secret@${host}`;
    const {warnings} = await load(`https://${site.host}`);
    expect(tunnels).toEqual([[site.host, basic('me:secret')]]);
    expect(warnings).toEqual([expect.not.stringContaining('secret')]);
    expect(warnings[0]).toContain('403');
  });

  test('HTTP gives the proxy its password', async () => {
    const site = await serve({});
    const {host, requests} = await serve({[`${site.url}/objects.inv`]: good});
    process.env.http_proxy = `http://me:secret@${host}`;
    await loadInventory(site.url);
    expect(requests).toMatchObject([{'proxy-authorization': basic('me:secret'), host: site.host}]);
  });
});

describe('the cache', () => {
  async function primed(daysAgo) {
    const routes = {'/objects.inv': good};
    const [{url, requests}, cacheDir] = [await serve(routes), scratch()];
    await load(url, {cacheDir});
    const file = path.join(cacheDir, fs.readdirSync(cacheDir)[0]);
    const fetchedAt = Date.now() - daysAgo * 86_400_000;
    fs.writeFileSync(file, JSON.stringify({...JSON.parse(fs.readFileSync(file)), fetchedAt}));
    routes['/objects.inv'] = objectsInv(['A py:class 1 new.html -']);
    requests.length = 0;
    const again = async (settings) => {
      const result = await load(url, {cacheDir, ...settings});
      return [result.url.slice(url.length), requests.length, result.warnings];
    };
    return {routes, file, again};
  }
  const usesCopy = (cause) => [
    expect.stringMatching(new RegExp(`${cause}.*; using the copy of \\d{4}-\\d\\d-\\d\\d$`)),
  ];

  test.each([
    [4, {}, ['/api.html#A', 0, []]],
    [6, {}, ['/new.html', 1, []]],
    [6, {intersphinxCacheLimit: 7}, ['/api.html#A', 0, []]],
    [0, {intersphinxCacheLimit: 0}, ['/new.html', 1, []]],
  ])('a copy of %i days with %j', async (days, settings, expected) => {
    expect(await (await primed(days)).again(settings)).toEqual(expected);
  });

  test('the last good copy outlives bad answers', async () => {
    const {routes, again} = await primed(6);
    routes['/objects.inv'] = '<html>';
    await again();
    expect(await again()).toEqual(['/api.html#A', 4, usesCopy('a web page')]);
  });

  test.each(['', '{"fetchedAt": 1, "content": "AAAA"}', 'null'])(
    'a damaged copy %j is replaced in silence',
    async (content) => {
      const {file, again} = await primed(0);
      fs.writeFileSync(file, content);
      await again();
      expect(await again()).toEqual(['/new.html', 1, []]);
    },
  );

  test.each([
    [1, []],
    [6, usesCopy('DOCUSAURUS_MYST_OFFLINE is set')],
  ])('offline, a copy of %i days is used', async (days, warnings) => {
    const {again} = await primed(days);
    process.env.DOCUSAURUS_MYST_OFFLINE = '1';
    expect(await again()).toEqual(['/api.html#A', 0, warnings]);
  });

  test('offline and with no copy, no connection is opened', async () => {
    const {url, server} = await serve({'/objects.inv': good});
    let connections = 0;
    server.on('connection', () => connections++);
    process.env.DOCUSAURUS_MYST_OFFLINE = '1';
    expect(await load(url)).toMatchObject({
      url: undefined,
      warnings: [expect.stringContaining('stay as text')],
    });
    expect(connections).toBe(0);
  });
});
