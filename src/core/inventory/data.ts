/** Inventories as JSON or YAML data. */
import {asString, isRecord} from '../../base/settings/data.js';
import {checkCount} from './sphinx.js';
import type {Inventory, InventoryEntry} from './types.js';

type Data = Record<string, unknown>;

const text = (value: unknown): string => asString(value) ?? '';

const recordsOf = (value: unknown): [string, Data][] =>
  Object.entries(isRecord(value) || Array.isArray(value) ? value : {}).filter(
    (pair): pair is [string, Data] => isRecord(pair[1]),
  );

function entry(
  [domain, type, name]: [string, string, string],
  location: string,
  title: string,
  priority = '',
): InventoryEntry {
  return {
    name,
    domain,
    type,
    location: location.endsWith('$') ? location.slice(0, -1) + name : location,
    ...(title && title !== '-' && {title}),
    ...(/^-?\d+$/.test(priority) && {priority: Number(priority)}),
  };
}

/** Reads the form `items: {"py:class:dict": {name, domain, role, uri, dispname}}`. */
function fromItems(items: unknown): InventoryEntry[] {
  return recordsOf(items).map(([key, item]) => {
    const [domain = '', role = '', ...name] = key.split(':');
    return entry(
      [text(item.domain) || domain, text(item.role) || role, text(item.name) || name.join(':')],
      text(item.uri),
      text(item.dispname),
      text(item.priority),
    );
  });
}

/** Reads the form that `myst-inv` prints: `objects: {py: {class: {dict: {loc, text}}}}`. */
function fromObjects(objects: unknown): InventoryEntry[] {
  // YAML's aliases can make a small file stand for any number of entries.
  let count = 0;
  const counted = (value: Data): [string, Data][] => {
    checkCount((count += Object.keys(value).length));
    return recordsOf(value);
  };
  return recordsOf(objects).flatMap(([domain, types]) =>
    counted(types).flatMap(([type, names]) =>
      counted(names).map(([name, item]) =>
        entry([domain, type, name], text(item.loc), text(item.text)),
      ),
    ),
  );
}

/** Reads mystmd's `myst.xref.json` into Sphinx's terms, so that every role can link into it. */
function fromReferences(references: unknown): InventoryEntry[] {
  return recordsOf(references).flatMap(([, item]): InventoryEntry[] => {
    const page = text(item.url).replace(/^\//, '');
    const name = text(item.identifier);
    if (item.kind === 'page') {
      const doc = {name: page || 'index', domain: 'std', type: 'doc', location: page};
      return [doc, {...doc, name, type: 'label'}];
    }
    const location = `${page}#${text(item.html_id) || name}`;
    // The slug of a heading means something only together with its page.
    if (item.implicit) return [{name: `${page}#${name}`, domain: 'myst', type: 'slug', location}];
    const label = {name, domain: 'std', type: 'label', location};
    return item.kind === 'definitionTerm' && name.startsWith('term-')
      ? [label, {...label, name: name.slice('term-'.length), type: 'term'}]
      : [label];
  });
}

function entriesOf(data: Data): InventoryEntry[] | undefined {
  if (isRecord(data.items)) return fromItems(data.items);
  if (isRecord(data.objects)) return fromObjects(data.objects);
  return Array.isArray(data.references) ? fromReferences(data.references) : undefined;
}

/** Reads an inventory from parsed JSON or YAML. Gives nothing when it has none of the known shapes. */
export function fromData(data: unknown): Inventory | undefined {
  if (!isRecord(data)) return undefined;
  const entries = entriesOf(data);
  if (!entries) return undefined;
  checkCount(entries.length);
  const baseUrl = text(data.base_url);
  return {
    project: text(data.project ?? data.name),
    // In `myst.xref.json` this is the version of the format.
    version: Array.isArray(data.references) ? '' : text(data.version),
    ...(baseUrl && {baseUrl}),
    entries: entries.filter(({name, domain, type}) => name && domain && type),
  };
}

export function toData({project, version, baseUrl, entries}: Inventory): Data {
  const items = entries.map(({name, domain, type, location, title = '-', priority}) => [
    `${domain}:${type}:${name}`,
    {name, domain, role: type, uri: location.replace(/\$$/, '%24'), dispname: title, priority},
  ]);
  return {project, version, base_url: baseUrl, items: Object.fromEntries(items)};
}
