import {hasText, lineAt, trimmed, type Line} from '../../base/writing/lines.js';

const abbreviation = /(?:et al|e\.g|i\.e|vs)\.$/;
const adornment = /^([!-/:-@[-`{-~])\1+$/;

/** Whether text stops inside code, a role or emphasis. */
function isUnfinished(text: string): boolean {
  const rest = text.replace(/(`+)[^`]+\1|\\./g, '');
  return /`|(?:^|\s)\*{1,2}[^\s*][^*]*$/.test(rest);
}

/** What stands for a docstring in a table: its first sentence, or the title that it starts with. */
export function firstSentence(docstring: Line[]): Line | undefined {
  const lines = trimmed(docstring);
  const end = lines.findIndex((line) => !hasText(line));
  const texts = (end < 0 ? lines : lines.slice(0, end)).map(({text}) => text.trim());
  const [first] = lines;
  if (!first) return undefined;
  const title = texts.slice(0, 2).some((text) => adornment.test(text))
    ? texts.find((text) => !adornment.test(text))
    : /^#+ (.*)/.exec(texts[0]!)?.[1];
  if (title) return lineAt(first, title);

  const paragraph = texts.join(' ');
  for (const {index} of paragraph.matchAll(/\.\s/g)) {
    const sentence = paragraph.slice(0, index + 1);
    // The dots that open a directive end no sentence.
    if (index > 1 && !abbreviation.test(sentence) && !isUnfinished(sentence)) {
      return lineAt(first, sentence);
    }
  }
  return lineAt(first, paragraph.replace(/::$/, '.'));
}
