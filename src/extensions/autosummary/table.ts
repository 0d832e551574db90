/** The table of names and summaries, which the directives of several extensions show. */
import type {Context} from '../../core/extension/index.js';
import {element, inlineCode, type Children} from '../../base/tree/build.js';
import type {Content, Origin} from '../../base/tree/nodes.js';

export interface Row {
  /** What the link shows. */
  name: string;
  fullName: string;
  signature?: string;
  summary: Content[];
  origin: Origin;
  /** Whether the source has no such object. */
  isMissing?: boolean;
}

/** The words of a summary, which has none if it is not a paragraph. */
export const wordsOfSummary = ([first]: Content[]): Content[] =>
  first?.type === 'paragraph' ? first.children : [];

export function summaryTable(rows: Row[], context: Context): Children {
  const line = ({name, fullName, signature, summary, origin}: Row): Content => {
    const link = {
      ...context.reference({role: 'py:obj', target: fullName, explicit: true}, inlineCode(name)),
      origin,
    };
    return element('tr', {}, [element('td', {}, [link, signature]), element('td', {}, summary)]);
  };
  return (
    rows.length > 0 &&
    element('table', {className: 'myst-summary'}, element('tbody', {}, rows.map(line)))
  );
}
