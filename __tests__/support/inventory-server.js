import http from 'node:http';
import zlib from 'node:zlib';

const servers = [];

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

/** The bytes of an `objects.inv` with these lines. */
export function objectsInv(lines, project = 'Lib') {
  const header = `# Sphinx inventory version 2\n# Project: ${project}\n# Version: 1.0\n# zlib\n`;
  return Buffer.concat([Buffer.from(header), zlib.deflateSync(`${lines.join('\n')}\n`)]);
}

/** A server on loopback. `routes` maps a path to its content or to a handler; any other is 404. */
export async function serve(routes) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push({url: request.url, ...request.headers});
    const route = routes[request.url.split('?')[0]];
    if (typeof route === 'function') route(response, request);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = `127.0.0.1:${server.address().port}`;
  return {host, url: `http://${host}`, requests, server};
}

/** Runs each test online and without a proxy, whatever the machine's own variables say. */
export function useCleanEnvironment() {
  const isOurs = (name) => /_proxy$|^DOCUSAURUS_MYST_OFFLINE$/i.test(name);
  const saved = Object.entries(process.env).filter(([name]) => isOurs(name));
  const clear = () => {
    for (const name of Object.keys(process.env).filter(isOurs))
      Reflect.deleteProperty(process.env, name);
  };
  beforeEach(clear);
  afterAll(() => {
    clear();
    Object.assign(process.env, Object.fromEntries(saved));
  });
}
