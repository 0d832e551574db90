/** A schema's title, labels and table, and those of the definitions that are lifted out of it. */
import {asRecord, asText, asTexts} from '../../base/settings/data.js';
import {subheading, type Children} from '../../base/tree/build.js';
import {docutilsId} from '../../base/tree/names.js';
import type {Context} from '../../core/extension/index.js';
import {descriptionsOf, rowsOf, type Schema, type Writer} from './rows.js';
import {row, tableOf} from './table.js';

export const defaultFlags = {
  lift_title: true,
  lift_description: false,
  lift_definitions: false,
  auto_target: false,
  auto_reference: false,
};

export interface Job {
  whole: Schema;
  /** The name of the schema's file, without its folder. */
  fileName: string;
  flags: typeof defaultFlags;
  context: Context;
}

const definitionKeys = ['$defs', 'definitions'];

/** The heading that a `$ref` within the file leads to, if its target has one. */
function titleAt(pointer: string, {whole, flags}: Job): string | undefined {
  const parts = pointer.split('/').slice(1).filter(Boolean);
  let schema = whole;
  for (let at = 0; at < parts.length; at += 2) {
    if (!flags.lift_definitions || !definitionKeys.includes(parts[at]!)) return undefined;
    schema = asRecord(asRecord(schema[parts[at]!])[parts[at + 1] ?? '']);
  }
  return asText(schema.title) ?? parts.at(-1);
}

function referenceTo(target: string, job: Job): Children {
  const {context, flags, fileName} = job;
  const toLabel = (name: string): Children => context.reference({role: 'ref', target: name});
  if (!flags.auto_reference) return toLabel(target);
  if (/^https?:/.test(target)) return context.link(target, target);
  if (!target.startsWith('#')) return toLabel(target.replace(/^[^#]*\//, ''));
  if (!flags.lift_title) return toLabel(fileName + target.replace(/^#\/?$/, ''));
  const title = titleAt(target, job);
  return title ? context.link(`#${docutilsId(title)}`, title) : target;
}

function labelsOf(schema: Schema, pointer: string, {context, flags, fileName}: Job): Children {
  const own = fileName + (pointer && `#${pointer}`);
  const [name, ...aliases] = [...asTexts(schema.$$target), ...(flags.auto_target ? [own] : [])];
  const title = asText(schema.title) ?? name;
  return (
    title && name && {...context.target(name, {title, id: docutilsId(title) || undefined}), aliases}
  );
}

export function sectionOf(schema: Schema, pointer: string, job: Job, levelsBelow = 1): Children {
  const {context, flags} = job;
  const writer: Writer = {
    prose: (text) => context.parseBlocks(text, {fixedLine: context.origin.line}),
    reference: (target) => referenceTo(target, job),
  };
  const title = flags.lift_title ? asText(schema.title) : undefined;
  const liftsDescription = Boolean(title) && flags.lift_description;
  const key = flags.lift_definitions ? definitionKeys.find((one) => schema[one]) : undefined;
  const lifted = [
    title && 'title',
    key,
    ...(liftsDescription ? ['description', '$$description'] : []),
  ];
  const rest = Object.fromEntries(
    Object.entries(schema).filter(([name]) => !lifted.includes(name)),
  );

  const id = asText(schema.id) ?? asText(schema.$id);
  const rows = rowsOf(rest, writer);
  return [
    labelsOf(schema, pointer, job),
    title && subheading(levelsBelow, context.parseInline(title)),
    liftsDescription && descriptionsOf(schema).map(writer.prose),
    rows.length > 0 && tableOf(id ? [row(id), ...rows] : rows),
    Object.entries(asRecord(key && schema[key])).map(([name, value]) => {
      const inner = {title: name, ...asRecord(value)};
      return sectionOf(inner, `${pointer}/${key}/${name}`, job, levelsBelow + (title ? 1 : 0));
    }),
  ];
}
