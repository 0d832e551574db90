/** URLs: bare in the text, and as the destination of a hyperlink. */
import {text} from '../../base/tree/build.js';
import {normalizeLabel} from '../../base/tree/names.js';
import type {Inline, Origin} from '../../base/tree/nodes.js';
import {isExternal, runsCode} from '../../base/tree/urls.js';
import {dropEscapes, markupEnd, markupStart} from './characters.js';
import type {Destination} from './nodes.js';
import type {Page} from './page.js';

const schemes = new Set(
  `dav fax feed file ftp gopher http https imap irc ldap mailto news nfs nntp rtsp sip sips smb
  snews ssh tel telnet tftp urn`.split(/\s+/),
);

const inUrl = String.raw`[-\w.!~*'()[\];\/:@&=+$,%\0]`;
const last = String.raw`(?:[\w~*\/=+]|${inUrl}(?=>))`;
const part = `${inUrl}*${last}`;
const absolute = String.raw`([a-zA-Z][a-zA-Z\d.+-]{0,30}):${part}(?:\?${part})?(?:#${part})?`;
const inEmail = String.raw`\-\w!~*'{|}\/#?^\x60&=+$%\0`;
const email = String.raw`[${inEmail}][${inEmail}.]{0,63}(?<![.\0])@[${inEmail}][${inEmail}.]{0,253}${last}`;

const bareUrl = new RegExp(`${markupStart}(?:${absolute}|${email})${markupEnd}`, 'gu');
const onlyEmail = new RegExp(`^${email}$`, 'u');

export function linkTo(url: string, children: Inline[]): Inline {
  const resolved = isExternal(url) && !runsCode(url);
  return {type: 'link', url, children, ...(resolved && {data: {resolved}})};
}

/** Text that has no markup, with links for its URLs and email addresses. */
export function withBareLinks(marked: string): Inline[] {
  const result: Inline[] = [];
  let from = 0;
  const textUpTo = (end: number): void => {
    const value = dropEscapes(marked.slice(from, end));
    if (value) result.push(text(value));
  };
  for (const match of /[:@]/.test(marked) ? marked.matchAll(bareUrl) : []) {
    const scheme = match[1]?.toLowerCase();
    if (scheme && !schemes.has(scheme)) continue;
    const written = dropEscapes(match[0]);
    textUpTo(match.index);
    result.push(linkTo(scheme ? written : `mailto:${written}`, [text(written)]));
    from = match.index + match[0].length;
  }
  textUpTo(marked.length);
  return result;
}

/** A URL may be broken over lines, so only an escaped space counts. */
export function readUrl(marked: string): string {
  const pieces = marked.split(/\0[ \n]/).map((piece) => dropEscapes(piece.replace(/\s+/g, '')));
  const url = pieces.join(' ');
  return onlyEmail.test(url) ? `mailto:${url}` : url;
}

export const readName = (marked: string): string => normalizeLabel(dropEscapes(marked));

/** The first definition of a name counts. */
export function defineTarget(page: Page, name: string, to: Destination, origin: Origin): void {
  const earlier = page.targets.get(name);
  if (!earlier) page.targets.set(name, to);
  else if (JSON.stringify(earlier) !== JSON.stringify(to)) {
    page.warn('duplicate_def', `the hyperlink target "${name}" is defined twice`, origin);
  }
}
