/** MDX beside MyST. Both start things with `{` and `<`, so MDX is told to leave MyST's alone. */
import {mdxFromMarkdown} from 'mdast-util-mdx';
import {autolink} from 'micromark-core-commonmark';
import {mdxjs} from 'micromark-extension-mdxjs';
import type {Construct, Extension} from 'micromark-util-types';
import type {Settings} from '../../base/declarations.js';
import type {MystComment} from '../../base/tree/nodes.js';
import {headingIdText} from './attributes.js';
import type {Lookahead} from './lookahead.js';
import {rawBlock} from './raw-block.js';
import {rawSpan} from './raw-span.js';
import {roleOpening} from './role.js';
import {codeOf} from './tokens.js';
import type {Syntax} from './types.js';

let stock: Extension | undefined;

const brace = codeOf('{');
const angle = codeOf('<');
const notJsx = /<(?:!--|[a-z][a-z\d+.-]+:[^\s<>]*>|[^\s<>@]+@[^\s<>]+>)/iy;

const comment = (written: string): MystComment => ({
  type: 'mystComment',
  value: written.trim().slice(4, -3).trim(),
});

export function mdx(source: Lookahead, settings: Settings): Syntax[] {
  stock ??= mdxjs();
  // They keep their names, by which MDX's tags and expressions find each other.
  const unless = (code: number, patterns: RegExp[]): Construct[] =>
    [stock!.flow![code]!].flat().map((construct) => ({
      ...construct,
      tokenize(effects, ok, nok) {
        const {offset} = this.now();
        if (patterns.some((pattern) => source.match(pattern, offset))) return nok;
        return construct.tokenize.call(this, effects, ok, nok);
      },
    }));
  const notExpression = [roleOpening(settings), /\{#/y];
  if (settings.enableExtensions.includes('substitution')) notExpression.push(/\{\{/y);

  const blockComment = rawBlock('htmlComment', (line, {offset}) => {
    const close = line.startsWith('<!--') ? source.next('-->', offset + 2) : Infinity;
    if (close === Infinity || !source.match(/[ \t]*$/my, close + 3)) return false;
    if (line.includes('-->')) return comment(line);
    return {
      closes: (text) => text.includes('-->'),
      finish: (lines) => comment([line, ...lines].join('\n')),
    };
  });
  const inlineComment = rawSpan('htmlComment', (offset) => {
    if (!source.text.startsWith('<!--', offset)) return undefined;
    const close = source.nextInParagraph('-->', offset + 2);
    return close === undefined ? undefined : {end: close + 3, node: comment};
  });

  const flow = {
    ...stock.flow,
    [brace]: unless(brace, notExpression),
    [angle]: unless(angle, [notJsx]),
  };
  return [
    {tokens: {...stock, flow}, tree: mdxFromMarkdown()},
    {
      tokens: {
        flow: {[angle]: blockComment},
        text: {
          [angle]: [inlineComment, {...autolink, name: 'mystAutolink'}],
          [brace]: headingIdText(source),
        },
      },
    },
  ];
}
