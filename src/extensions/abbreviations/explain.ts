/** Explains the project's abbreviations wherever they stand in prose. */
import type {Root} from 'mdast';
import {element, nodes} from '../../base/tree/build.js';
import {literalPattern} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {isLink, isLiteral} from '../../base/tree/prose.js';
import {isTag, plainText, type Parent} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';

function isProse(node: Content): boolean {
  if (node.type === 'mystComponent' && /^(Word|Bibliography)$/.test(node.name)) return false;
  return !isLiteral(node) && !isLink(node) && !isTag(node, 'abbr') && node.type !== 'textDirective';
}

/**
 * Matches the names as whole words or plurals, longest first. Scripts such as Chinese need no space
 * around a word.
 */
function patternOf(names: string[]): RegExp {
  const choices = names.toSorted((a, b) => b.length - a.length).map(literalPattern);
  const letter = String.raw`[\p{Lu}\p{Ll}\p{M}\p{N}_]`;
  return new RegExp(`(?<!${letter})(${choices.join('|')})(?=s?(?!${letter}))`, 'u');
}

export function applyAbbreviations(root: Root, {settings}: Context): void {
  const titles = new Map(
    Object.entries(settings.abbreviations).filter(([name]) => name.length > 1),
  );
  if (titles.size === 0) return;
  const pattern = patternOf([...titles.keys()]);
  const explained = (name: string): Content | string => {
    const title = titles.get(name);
    return title ? element('abbr', {title}, name) : name;
  };

  const visit = (parent: Parent): void => {
    parent.children = parent.children.flatMap((node) => {
      if (node.type === 'text' && pattern.test(node.value)) {
        return nodes(
          node.value.split(pattern).map((part, index) => (index % 2 ? explained(part) : part)),
        );
      }
      if (node.type === 'mystElement' && node.tag === 'abbr') {
        node.props.title ??= titles.get(plainText(node.children)) ?? undefined;
      }
      if ('children' in node && isProse(node)) visit(node);
      return node;
    });
  };
  visit(root);
}
