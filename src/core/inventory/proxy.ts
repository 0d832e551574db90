/** The proxy variables as curl reads them. undici's own reader prints a warning to the user. */
const variable = (name: string): string | undefined =>
  process.env[name] || process.env[name.toUpperCase()] || undefined;

function isExempt({hostname, port, protocol}: URL): boolean {
  const host = `.${hostname.replace(/^\[|\]$/g, '')}`;
  const withPort = `.${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
  return (
    variable('no_proxy')
      ?.toLowerCase()
      .match(/[^\s,]+/g) ?? []
  ).some((pattern) => {
    const suffix = pattern.replace(/^\*?\.?/, '.');
    return pattern === '*' || host.endsWith(suffix) || withPort.endsWith(suffix);
  });
}

export function proxyFor(url: URL): string | undefined {
  const proxy = variable(`${url.protocol.slice(0, -1)}_proxy`) ?? variable('all_proxy');
  if (!proxy || isExempt(url)) return undefined;
  return proxy.includes('://') ? proxy : `http://${proxy}`;
}
