/** Outputs that are HTML or JavaScript. */
import {parse5} from '../../../base/files/libraries.js';
import {component} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import {excessInHtml, type Context} from '../../../core/extension/index.js';
import {textOutput} from './terminal.js';

export const hasScript = (html: string): boolean => /<script[\s>]/i.test(html);

/** Files and embedded media are found and copied only in a page's own HTML, which costs more. */
const hasOwnMedia = (html: string): boolean => / src="(?!https?:|\/\/)/.test(html);

/** With every tag closed, so that an output cannot reach out of its box. Nothing when it is too deep. */
function closed(written: string): string | undefined {
  try {
    return parse5().serialize(parse5().parseFragment(written));
  } catch (error) {
    if ((error as Error).name !== 'RangeError') throw error;
    return undefined;
  }
}

/** `still` gives what a reader without JavaScript sees of an output that has scripts. */
export function htmlOutput(written: string, still: () => Content[], context: Context): Content[] {
  const excess = excessInHtml(written);
  const html = excess ? undefined : closed(written);
  if (html === undefined) {
    context.warn(
      'limit',
      `an output has ${excess ?? 'HTML that is too deep'}, and is shown as text`,
    );
    return textOutput(written, context);
  }
  if (hasScript(html)) {
    const rest = html.replace(
      /<(script|style)[\s>][^]*?<\/\1>|<\/?(div|span|p|link|meta)\b[^>]*>/gi,
      '',
    );
    return [component('Cell/Interactive', {html}, rest.trim() ? [] : still())];
  }
  return [
    hasOwnMedia(html) ? {type: 'html', value: `<div>${html}</div>`} : component('Html', {html}),
  ];
}

/** Jupyter gives such a script its output's box as `element`. */
export const scriptAsHtml = (script: string): string =>
  `<script>var element = document.currentScript.parentElement;\n${script.replace(/<(?=\/script|!--)/gi, '\\x3C')}</script>`;

/** Whether HTML has only tags that may stand in a line of text. */
export const isPhrasing = (html: string): boolean =>
  !/<(?!\/|(a|abbr|b|br|code|em|i|img|kbd|mark|s|small|span|strong|sub|sup|u)[\s/>])/i.test(html);
