/** The text that `towncrier build --draft` prints. */
import path from 'node:path';
import {buildDate, formatDate} from '../../base/dates.js';
import {Templates} from '../../base/templates/index.js';
import {loaderOf} from '../../base/templates/project.js';
import type {Context} from '../../core/extension/index.js';
import type {Config} from './config.js';
import {sortedIssues, type Change, type Section} from './fragments.js';

export interface Draft {
  config: Config;
  version: string;
  sections: Map<string, Section>;
}

const today = (): string => formatDate('%Y-%m-%d', buildDate());

/** Python's `str.format`, for fields that have only a name. */
const filled = (format: string, values: Record<string, string>): string =>
  format.replace(/\{\{|\}\}|\{(\w+)\}/g, (all, name?: string) =>
    name ? (values[name] ?? all) : all[0]!,
  );

function issueText(issue: string, {issueFormat}: Config): string {
  if (issueFormat !== undefined) return filled(issueFormat, {issue});
  return /^\d+$/.test(issue) ? `#${issue}` : issue;
}

const issuesOf = (changes: Change[], config: Config): string[] =>
  sortedIssues([...new Set(changes.flatMap(({issues}) => issues))]).map((one) =>
    issueText(one, config),
  );

function heading(text: string, level: number, {isMarkdown, underlines}: Config): string {
  const underline = underlines[level] ?? '';
  return isMarkdown
    ? `${'#'.repeat(level + 2)} ${text}`
    : `${text}\n${underline.repeat(text.length)}`;
}

/** In Markdown, the format of an issue may be a link's definition: `[#{issue}]: https://…`. */
function listOf(changes: Change[], config: Config): string[] {
  const definition = /(?<=\]): .*/;
  const items = changes.map(({text, issues}) => {
    const named = issues.map((one) => issueText(one, config).replace(definition, '')).join(', ');
    return `- ${text && named ? `${text} (${named})` : text || named}`;
  });
  return [
    items.join('\n'),
    issuesOf(changes, config)
      .filter((one) => definition.test(one))
      .join('\n'),
  ];
}

function usualText({config, version, sections}: Draft): string {
  const title = `${config.name} ${version} (${today()})`.trim();
  const parts = [...sections].flatMap(([name, section]) => [
    name && heading(name, 1, config),
    section.size === 0 ? 'No significant changes.' : '',
    ...Object.entries(config.types).flatMap(([type, {name: label}]) => {
      const changes = section.get(type);
      return changes ? [heading(label, name ? 2 : 1, config), ...listOf(changes, config)] : [];
    }),
  ]);
  return [config.titleFormat === '' && heading(title, 0, config), ...parts]
    .filter(Boolean)
    .join('\n\n');
}

function templateText(
  template: string,
  {config, version, sections}: Draft,
  context: Context,
): string {
  const each = (value: (changes: Change[]) => unknown): unknown =>
    Object.fromEntries(
      [...sections].map(([name, section]) => [
        name,
        Object.fromEntries([...section].map(([type, changes]) => [type, value(changes)])),
      ]),
    );
  context.dependOn(path.resolve(config.folder, template));
  const load = loaderOf([config.folder], context.folder.gate, context.warn, () => undefined);
  const text = new Templates({load, trimsBlocks: true}).render(template, {
    sections: each((changes) =>
      Object.fromEntries(
        changes.map(({text, issues}) => [text, issues.map((one) => issueText(one, config))]),
      ),
    ),
    issues_by_category: each((changes) => issuesOf(changes, config)),
    definitions: config.types,
    versiondata: {name: config.name, version, date: today()},
    render_title: config.titleFormat === '',
    top_underline: config.underlines[0] ?? '',
    underlines: config.underlines.slice(1),
    get_indent: (line: string) => (config.allBullets || /^[-*] /.test(line) ? '  ' : ''),
  });
  if (text === undefined) throw new Error(`there is no template "${template}"`);
  return text;
}

export function draftText(draft: Draft, context: Context): string {
  const {config, version} = draft;
  const body = config.template ? templateText(config.template, draft, context) : usualText(draft);
  if (!config.titleFormat) return body;
  const title = filled(config.titleFormat, {name: config.name, version, project_date: today()});
  // In Markdown, the format has its own `#` marks.
  return `${config.isMarkdown ? title : heading(title, 0, config)}\n${config.template ? '' : '\n'}${body}`;
}
