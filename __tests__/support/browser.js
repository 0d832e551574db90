// Serves a built site on loopback and opens it in the `chromium` on PATH.
import fs from 'node:fs';
import http from 'node:http';
import {createRequire} from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);

const types = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
};

function findChromium() {
  const found = process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  if (!found) throw new Error('The browser tests need "chromium" on PATH.');
  return found;
}

async function serve(folder, baseUrl) {
  const server = http.createServer((request, response) => {
    const {pathname} = new URL(request.url, 'http://127.0.0.1');
    const named = path.join(folder, decodeURIComponent(pathname).slice(baseUrl.length));
    const file = [path.join(named, 'index.html'), `${named}.html`, named].find(
      (one) => one.startsWith(folder) && fs.existsSync(one) && fs.statSync(one).isFile(),
    );
    if (!file) return response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    response.writeHead(200, {
      'content-type': types[path.extname(file)] ?? 'application/octet-stream',
    });
    response.end(fs.readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

/** `folder` is the output of a build. */
export async function browse(folder, baseUrl = '/') {
  const browser = await require('playwright-core').chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-background-networking',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
  const server = await serve(folder, baseUrl);
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    /** A hydrated page with storage of its own. `options` are those of Playwright's contexts. */
    async open(route, options = {}) {
      const page = await browser.newPage(options);
      const errors = [];
      const requests = [];
      page.setDefaultTimeout(15_000);
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (entry) => {
        if (['error', 'warning'].includes(entry.type())) errors.push(entry.text());
      });
      page.on('request', (request) => requests.push(request.url().replace(origin, '')));
      await page.route(
        (url) => url.origin !== origin,
        (outside) => outside.abort(),
      );
      await page.goto(origin + baseUrl + route);
      if (options.javaScriptEnabled !== false) {
        await page.waitForSelector('html[data-has-hydrated=true]', {state: 'attached'});
      }
      return {page, errors, requests};
    },
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    async close() {
      await browser.close();
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** What axe finds wrong in part of a page, one line for each element. */
export async function violations(page, context) {
  // Docusaurus underlines no link, ours or its own.
  const options = {rules: {'link-in-text-block': {enabled: false}}};
  await page.addScriptTag({path: require.resolve('axe-core/axe.min.js')});
  return page.evaluate(
    async ([context, options]) => {
      const results = await window.axe.run(context, options);
      return results.violations.flatMap(({id, nodes}) =>
        nodes.map(({html}) => `${id}: ${html.slice(0, 200)}`),
      );
    },
    [context, options],
  );
}
