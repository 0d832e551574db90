/** The URLs of inventories, which may hold credentials that must go nowhere but to their server. */
import {runsCode} from '../../base/tree/urls.js';

export const isRemote = (location: string): boolean => /^https?:\/\//i.test(location);

/** Whether the address is of the inventory itself rather than of its site. */
export const namesFile = (address: string): boolean =>
  /\.(inv|json|ya?ml)$/i.test(address.split(/[?#]/, 1)[0]!);

/** Without user, password and query, where a token may be: fit for a log or a page. */
export function publicUrl(address: string): string {
  if (!address.includes('://')) return address;
  // A password with a `/` or `#` in it makes the URL invalid, and is no less secret.
  if (!URL.canParse(address)) return address.replace(/\/\/.*@/s, '//').split('?', 1)[0]!;
  return Object.assign(new URL(address), {username: '', password: '', search: '', hash: ''}).href;
}

/** A file in the folder that `base` names. Credentials and query are kept. */
export const below = (base: string, file: string): string =>
  base.replace(/\/?(?=[?#]|$)/, `/${file}`);

export const folderOf = (address: string): string => {
  const url = publicUrl(address);
  return url.slice(0, url.lastIndexOf('/') + 1);
};

/** Where an entry leads. Nothing when following the link would run code. */
export function urlOf(baseUrl: string, location: string): string | undefined {
  const url =
    isRemote(location) || !baseUrl
      ? location
      : `${baseUrl.replace(/\/$/, '')}/${location.replace(/^\//, '')}`;
  return runsCode(location) || runsCode(url) ? undefined : url;
}
