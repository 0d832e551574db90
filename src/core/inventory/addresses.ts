/** The URLs of inventories, which may hold credentials that must go nowhere but to their server. */
import {runsCode} from '../../base/tree/urls.js';

export const isRemote = (location: string): boolean => /^https?:\/\//i.test(location);

/** Whether the address is of the inventory itself rather than of its site. */
export const namesFile = (address: string): boolean =>
  /\.(inv|json|ya?ml)$/i.test(address.split(/[?#]/, 1)[0]!);

/** Removes the user, password and query, which may hold a token, so that the URL can go in a log or a page. */
export function publicUrl(address: string): string {
  if (!address.includes('://')) return address;
  // A password with a `/` or `#` in it makes the URL invalid, and is no less secret.
  if (!URL.canParse(address)) return address.replace(/\/\/.*@/s, '//').split('?', 1)[0]!;
  return Object.assign(new URL(address), {username: '', password: '', search: '', hash: ''}).href;
}

/** The URL of a file in the folder `base`, with any credentials and query kept. */
export const below = (base: string, file: string): string =>
  base.replace(/\/?(?=[?#]|$)/, `/${file}`);

export const folderOf = (address: string): string => {
  const url = publicUrl(address);
  return url.slice(0, url.lastIndexOf('/') + 1);
};

/** The URL that an entry leads to. Gives nothing when following it would run code. */
export function urlOf(baseUrl: string, location: string): string | undefined {
  const url =
    isRemote(location) || !baseUrl
      ? location
      : `${baseUrl.replace(/\/$/, '')}/${location.replace(/^\//, '')}`;
  return runsCode(location) || runsCode(url) ? undefined : url;
}
