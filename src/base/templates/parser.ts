/** What the readers of statements share. */
import type {Tokens} from '../jinja/tokens.js';
import type {Step} from './scope.js';

export interface Parser {
  /** Reads up to one of the statements `ends`, and gives its name and the rest of its tag. */
  until(...ends: string[]): {body: Step; end: string; tokens: Tokens};
  blocks: Map<string, Step>;
}

export type Statement = (tokens: Tokens, parser: Parser) => Step;

/** Items with commas between them. */
export function several<Item>(tokens: Tokens, read: () => Item): Item[] {
  const items = [read()];
  while (tokens.take(',')) items.push(read());
  return items;
}
