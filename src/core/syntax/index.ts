/** Text to generic nodes. A directive is a name, an argument, string options and a raw body. */
import type {Root, Text} from 'mdast';
import {fromMarkdown} from 'mdast-util-from-markdown';
import type {Position} from 'unist';
import type {Settings} from '../../base/declarations.js';
import {gfm} from './gfm.js';
import {guards, type OnLimit} from './guards.js';
import type {Labels} from './labels.js';
import {Lookahead} from './lookahead.js';
import type {Dollars} from './math.js';
import {mdx} from './mdx.js';
import {myst} from './myst.js';
import {parseInPieces, pieceSizeOf} from './pieces.js';
import {PlainBlocks} from './plain-blocks.js';
import {parseByShortcut, plainParagraph} from './shortcut.js';
import {nodesFromTokens} from './tokens.js';
import type {Syntax} from './types.js';

export interface SyntaxOptions {
  settings: Settings;
  /** Reads MDX too, and so throws when the text is not valid MDX. */
  mdx?: boolean;
  dollars?: Dollars;
  /** Finds all of GitHub's bare links, for a page on which the `linkify` pass will not run. */
  githubLinks?: boolean;
  /** Reads the text as the inside of one paragraph. */
  inline?: boolean;
  /** The page's link and footnote labels. Without them, a long text may miss a definition that is far away. */
  labels?: Labels;
  /** What other remark plugins add. MyST's own constructs come first. */
  extra?: Syntax[];
  onLimit?: OnLimit;
  /** Characters to parse at a time. */
  pieceSize?: number;
  /** Gives all of the text to micromark, for comparing the shortcut with it. */
  noShortcut?: boolean;
}

/**
 * `disableSyntax` uses markdown-it's names, and these are micromark's for them. Our own constructs
 * have markdown-it's.
 */
const constructNames: Record<string, string> = {
  backticks: 'codeText',
  blockquote: 'blockQuote',
  code: 'codeIndented',
  emphasis: 'attention',
  entity: 'characterReference',
  escape: 'characterEscape',
  fence: 'codeFenced',
  footnote_def: 'gfmFootnoteDefinition',
  footnote_ref: 'gfmFootnoteCall',
  heading: 'headingAtx',
  hr: 'thematicBreak',
  html_block: 'htmlFlow',
  html_inline: 'htmlText',
  image: 'labelStartImage',
  lheading: 'setextUnderline',
  link: 'labelStartLink',
  reference: 'definition',
};

const blocks =
  `blockQuote codeFenced codeIndented definition gfmFootnoteDefinition headingAtx htmlFlow
  list setextUnderline table thematicBreak mdxFlowExpression mdxJsxFlowTag mdxjsEsm amsmath attr_block
  colon_fence deflist fence fieldlist math_block myst_block_break myst_line_comment myst_target
  substitution_block`.split(/\s+/);

/** Matches one line without any Markdown in it, as most titles, captions and options are. */
const plainWords = /^(?!.*www\.)\p{L}(?:[\p{L}\p{N} ,.;?!'"()/-]*[\p{L}\p{N}.?!)])?$/iu;

/** Makes the tree for plain words directly, since setting micromark up costs more than parsing them. */
function oneParagraph(value: string): Root {
  const position = (): Position => ({
    start: {line: 1, column: 1, offset: 0},
    end: {line: 1, column: value.length + 1, offset: value.length},
  });
  const words: Text = {type: 'text', value, position: position()};
  return {type: 'root', children: [{type: 'paragraph', children: [words], position: position()}]};
}

/** Parses MyST. The text must have `\n` for line ends and no byte-order mark, as `normalizeText` leaves it. */
export function parseMyst(text: string, options: SyntaxOptions): Root {
  const {settings, onLimit = () => {}, inline, pieceSize = pieceSizeOf(text)} = options;
  if (!options.extra?.length && plainWords.test(text)) return oneParagraph(text);
  // Strict Markdown has no construct that tells one piece of the link definitions in another.
  const isStrict = settings.commonmarkOnly || settings.gfmOnly;
  if (inline || (isStrict && text.includes(']:')) || text.length < pieceSize * 2)
    return parseWhole(text, options, onLimit);
  return parseInPieces(text, pieceSize, (piece, on) => parseWhole(piece, options, on), onLimit);
}

/** Whether the plain blocks mean what they usually do. */
const mayShorten = ({settings, extra = [], noShortcut}: SyntaxOptions): boolean =>
  !(noShortcut || extra.length > 0 || settings.commonmarkOnly || settings.gfmOnly) &&
  settings.disableSyntax.length === 0 &&
  settings.subDelimiters[0] === '{';

function parseWhole(text: string, options: SyntaxOptions, onLimit: OnLimit): Root {
  // A fault or a limit is reported from the whole text, where it has its true line.
  const parseRest = (rest: string): Root | undefined => {
    let isWithinLimits = true;
    try {
      const tree = byMicromark(rest, options, () => (isWithinLimits = false));
      return isWithinLimits ? tree : undefined;
    } catch {
      return undefined;
    }
  };
  const {settings, inline, mdx: isMdx = false} = options;
  const plain = mayShorten(options) ? new PlainBlocks(text, settings, isMdx) : undefined;
  const quick = plain && (inline ? plainParagraph(plain) : parseByShortcut(text, plain, parseRest));
  return quick ?? byMicromark(text, options, onLimit);
}

function byMicromark(text: string, options: SyntaxOptions, onLimit: OnLimit): Root {
  const {settings, inline, extra = []} = options;
  const source = new Lookahead(text);
  const disabled = settings.disableSyntax.flatMap((name) => [name, constructNames[name] ?? name]);
  const used: Syntax[] = [
    {tokens: {disable: {null: inline ? [...disabled, ...blocks] : disabled}}},
  ];
  if (!settings.commonmarkOnly) used.push(...gfm(text, options, onLimit));
  if (!settings.commonmarkOnly && !settings.gfmOnly) {
    used.push(...extra, ...(options.mdx ? mdx(source, settings) : []));
    used.push({tokens: myst(source, settings, options), tree: nodesFromTokens});
  }
  used.push({tokens: guards(source, onLimit)});
  return fromMarkdown(text, {
    extensions: used.flatMap(({tokens}) => tokens ?? []),
    mdastExtensions: used.flatMap(({tree}) => tree ?? []),
  });
}
