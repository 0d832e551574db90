/** The syntax that other remark plugins have given a processor. */
import type {Extension as TreeExtension} from 'mdast-util-from-markdown';
import {directiveFromMarkdown} from 'mdast-util-directive';
import {directive} from 'micromark-extension-directive';
import type {Extension} from 'micromark-util-types';
import type {Processor} from 'unified';
import {codeOf} from './tokens.js';
import type {Syntax} from './types.js';

interface ParserData {
  micromarkExtensions?: Extension[];
  fromMarkdownExtensions?: (TreeExtension | TreeExtension[])[];
}

const isMdx = (extension: Extension): boolean =>
  [extension.flow?.[codeOf('{')] ?? []].flat().some(({name}) => name === 'mdxFlowExpression');

export const isMdxPipeline = (processor: Processor): boolean =>
  (processor.data() as ParserData).micromarkExtensions?.some(isMdx) ?? false;

/** MDX's own is left out, since we add it in a way that leaves MyST's braces alone. */
export function syntaxOf(processor: Processor): Syntax[] {
  const {micromarkExtensions = [], fromMarkdownExtensions = []} = processor.data() as ParserData;
  return [
    ...micromarkExtensions.filter((tokens) => !isMdx(tokens)).map((tokens) => ({tokens})),
    ...fromMarkdownExtensions.map((tree) => ({tree})),
  ];
}

/** remark-directive's `:text` and `::leaf` forms, which Docusaurus has and sites' plugins rely on. */
export const directiveSyntax = (): Syntax => ({tokens: directive(), tree: directiveFromMarkdown()});
