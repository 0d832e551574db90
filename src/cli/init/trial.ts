/** Reads the pages as the new site will, to say what in them it cannot show. */
import path from 'node:path';
import {quoted} from '../../settings/files/reading.js';
import {Site} from '../../site/site.js';
import type {Warning, WarningType} from '../../warnings/types.js';
import {counted} from '../terminal.js';
import {stemOf, type Survey} from './survey.js';

/** Nothing is fetched or written. */
function warningsOf({docsDir: root, pages}: Survey, siteDir: string): Warning[] {
  const configFile = path.join(siteDir, 'docusaurus.config.js');
  const site = new Site({options: {pages: 'all'}, folder: siteDir, configFile});
  const listed = pages.map((page) => ({file: path.join(root, page), url: `/${stemOf(page)}`}));
  site.update([{instance: root, isCurrent: true, root, pages: listed}]);
  return site.warnings();
}

const subjects: Partial<Record<WarningType, string>> = {
  directive_unknown: 'Unknown directives, shown in a plain box',
  role_unknown: 'Unknown roles, shown as plain text',
  not_supported: 'What needs Python, or has no meaning in Docusaurus',
  include: 'Files that cannot be included',
  image: 'Images that do not exist',
};

const mostNames = 10;

/** The first name of each message, the most frequent first. */
function namesIn(warnings: Warning[]): string {
  const counts = new Map<string, number>();
  for (const {message} of warnings) {
    const name = /"([^"]*)"/.exec(message)?.[1] ?? message;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const names = [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([name, count]) => `${quoted([name])}${count > 1 ? ` (${count} times)` : ''}`);
  const more = names.length > mostNames ? ` and ${counted(names.length - mostNames, 'other')}` : '';
  return names.slice(0, mostNames).join(', ') + more;
}

export function lossesInPages(found: Survey, siteDir: string): string[] {
  const warnings = warningsOf(found, siteDir);
  return Object.entries(subjects).flatMap(([type, subject]) => {
    const ofType = warnings.filter((warning) => warning.type === type);
    return ofType.length > 0 ? `${subject}: ${namesIn(ofType)}.` : [];
  });
}
