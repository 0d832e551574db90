import {decodeUrl} from '../../base/tree/urls.js';

/** A URL that Docusaurus accepts in a sidebar, where one that it cannot parse stops the build. */
export function sidebarUrl(url: string): string {
  if (URL.canParse(url)) return url;
  const isPath = !/^([^/?#]*:|\/\/)/.test(url);
  // A link drops this prefix, so a placeholder such as `http://host:port/` is shown as it is written.
  if (!isPath && URL.canParse(`pathname://${url}`)) return `pathname://${url}`;
  const encoded = (text: string): string => encodeURIComponent(decodeUrl(text));
  return isPath ? url.replace(/[^/?#&=]+/g, encoded) : `pathname:///${encoded(url)}`;
}
