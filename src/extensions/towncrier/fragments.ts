/** News fragments: files named `issue.type`, with perhaps a counter and a suffix after that. */
import path from 'node:path';
import {compare} from '../../base/jinja/values.js';
import type {Context} from '../../core/extension/index.js';
import type {Config} from './config.js';

/** One piece of news, and the issues whose fragments say it. */
export interface Change {
  text: string;
  issues: string[];
}

/** The changes of each type that has any. */
export type Section = Map<string, Change[]>;

function nameOf(
  file: string,
  {types, orphanPrefix}: Config,
): {issue: string; type: string} | undefined {
  const parts = file.split('.');
  const at = parts.findLastIndex((part) => Object.hasOwn(types, part));
  if (at < 1) return undefined;
  const issue = parts.slice(0, at).join('.').trim();
  const isOrphan = orphanPrefix !== '' && issue.startsWith(orphanPrefix);
  return {issue: isOrphan ? '' : issue.replace(/^0+(?=\d+$)/, ''), type: parts[at]!};
}

/** Names come before numbers, and numbers go by their value. */
function issueKey(issue: string): unknown[] {
  const [digits] = /\d+/.exec(issue) ?? [];
  return [digits === issue, digits !== undefined, issue.replace(/\d+/, ''), Number(digits ?? -1)];
}

export const sortedIssues = (issues: string[]): string[] =>
  issues.toSorted((a, b) => compare(issueKey(a), issueKey(b)));

/** Changes go by their issues, and those that have none come last. */
function sorted(byText: Map<string, string[]>): Change[] {
  const keyOf = ({text, issues}: Change): unknown[] => [
    issues.length > 0 ? '' : text,
    issues.map(issueKey),
  ];
  return [...byText]
    .map(([text, issues]) => ({text, issues: sortedIssues(issues)}))
    .sort((a, b) => compare(keyOf(a), keyOf(b)));
}

export function readSection(folder: string, config: Config, context: Context): Section {
  const {gate} = context.folder;
  const found = new Map<string, Map<string, string[]>>();
  context.dependOn(folder + path.sep);
  for (const name of gate.list('*', folder, config.ignore)) {
    const {issue = '', type} = nameOf(name, config) ?? {};
    if (!type) continue;
    const file = path.join(folder, name);
    context.dependOn(file);
    const written = gate.read(file, context.warn);
    const whole = config.allBullets
      ? written.trim().replace(/\n(?=.*\S)/g, '\n  ')
      : written.trimEnd();
    const text = issue && !config.types[type]!.showcontent ? '' : whole;
    const byText = found.get(type) ?? new Map<string, string[]>();
    found.set(type, byText.set(text, [...(byText.get(text) ?? []), ...(issue ? [issue] : [])]));
  }
  return new Map([...found].map(([type, byText]) => [type, sorted(byText)]));
}
