/**
 * The text of a page's file in `_outputs/`. Users commit these files, so every later release must
 * read what any earlier one wrote. A new field or type of job needs no new version.
 */
import {createHash} from 'node:crypto';
import {asRecord, isRecord} from '../../../base/settings/data.js';
import type {Output, Result} from '../jobs.js';

const format = 'docusaurus-myst-outputs';
export const version = 1;

/** Why a file cannot be used. One that is `newer` is sound, and must not be replaced. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly newer = false,
  ) {
    super(message);
  }
}

const suffixes: Record<string, string> = {
  'image/png': 'png',
  'image/jpeg': 'jpg',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/svg+xml': 'svg',
  'application/pdf': 'pdf',
};

export const pictureName = new RegExp(`^[\\da-f]{16}\\.(${Object.values(suffixes).join('|')})$`);

/** `glue` puts a prefix before the type of a value that it does not display. */
const suffixOf = (type: string): string | undefined =>
  Object.entries(suffixes).find(([plain]) => type === plain || type.endsWith(`/${plain}`))?.[1];

const encodingOf = (type: string): BufferEncoding => (type.endsWith('+xml') ? 'utf8' : 'base64');

/** As in nbformat, the value of these types is JSON itself, where a list is not a list of lines. */
const isJson = (type: string): boolean => /[/+]json$/.test(type);

const toLines = (text: unknown): unknown =>
  typeof text === 'string' ? text.split(/(?<=\n)/) : text;

const fromLines = (lines: unknown): unknown =>
  Array.isArray(lines) && lines.every((line) => typeof line === 'string') ? lines.join('') : lines;

/** Nothing when the value is not what its type promises, and would not survive being a file. */
function bytesOf(type: string, value: unknown): Buffer | undefined {
  if (!suffixOf(type) || typeof value !== 'string') return undefined;
  const encoding = encodingOf(type);
  const bytes = Buffer.from(value, encoding);
  return encoding === 'utf8' || bytes.toString(encoding) === value.replace(/\s/g, '')
    ? bytes
    : undefined;
}

function packOutput(output: Output, pictures: Map<string, Buffer>): Output {
  if (output.output_type === 'stream') return {...output, text: toLines(output.text)};
  if (!isRecord(output.data)) return output;
  const data: Output = {};
  const files: Output = {};
  for (const [type, value] of Object.entries(output.data).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const bytes = bytesOf(type, value);
    if (bytes) {
      const name = `${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}.${suffixOf(type)}`;
      pictures.set(name, bytes);
      files[type] = name;
    } else {
      data[type] = isJson(type) ? value : toLines(value);
    }
  }
  return {...output, data, ...(Object.keys(files).length > 0 && {files})};
}

/** The file's text, and the pictures that it names. */
export function pack(results: Result[]): {text: string; pictures: Map<string, Buffer>} {
  const pictures = new Map<string, Buffer>();
  const jobs = results.map((result) => ({
    ...result,
    steps: result.steps.map((step) => ({
      ...step,
      code: toLines(step.code),
      outputs: step.outputs.map((output) => packOutput(output, pictures)),
    })),
  }));
  return {text: `${JSON.stringify({format, version, jobs}, null, 2)}\n`, pictures};
}

type ReadPicture = (name: string) => Buffer;

function records(list: unknown, name: string): Record<string, unknown>[] {
  if (Array.isArray(list) && list.every(isRecord)) return list;
  throw new Unreadable(`its "${name}" are not a list of objects`);
}

function textOf(value: unknown, name: string): string {
  const text = fromLines(value);
  if (typeof text === 'string') return text;
  throw new Unreadable(`a "${name}" in it is not text`);
}

function unpackOutput({files, ...output}: Output, readPicture: ReadPicture): Output {
  if (output.output_type === 'stream') return {...output, text: textOf(output.text, 'text')};
  if (!isRecord(output.data)) return output;
  const data: Output = {};
  for (const [type, value] of Object.entries(output.data))
    data[type] = isJson(type) ? value : fromLines(value);
  for (const [type, name] of Object.entries(asRecord(files))) {
    if (typeof name !== 'string' || !pictureName.test(name))
      throw new Unreadable(`${JSON.stringify(name)} is not the name of a stored picture`);
    data[type] = readPicture(name).toString(encodingOf(type));
  }
  return {...output, data};
}

function timingOf(ran: unknown): Result['ran'] {
  const {at, seconds} = asRecord(ran);
  return typeof at === 'string' && typeof seconds === 'number' ? {at, seconds} : undefined;
}

function jobsIn(text: string): unknown {
  let json: Record<string, unknown>;
  try {
    json = asRecord(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch {
    throw new Unreadable(/^<{7} /m.test(text) ? 'it has a merge conflict' : 'it is not valid JSON');
  }
  if (typeof json.version === 'number' && json.version > version && json.format === format) {
    const versions = `it has version ${json.version} of the format, and this release knows only ${version}`;
    throw new Unreadable(versions, true);
  }
  if (json.format !== format || json.version !== version)
    throw new Unreadable('it is not a file of outputs');
  return json.jobs;
}

/** Gives outputs as a notebook has them, with their pictures inside. Throws `Unreadable`. */
export function unpack(text: string, readPicture: ReadPicture): Result[] {
  return records(jobsIn(text), 'jobs').map((job) => ({
    ...job,
    type: textOf(job.type, 'type'),
    setup: Object.fromEntries(
      Object.entries(asRecord(job.setup)).map(([name, value]) => [name, textOf(value, name)]),
    ),
    steps: records(job.steps, 'steps').map((step) => ({
      ...step,
      kind: textOf(step.kind, 'kind'),
      code: textOf(step.code, 'code'),
      outputs: records(step.outputs, 'outputs').map((output) => unpackOutput(output, readPicture)),
    })),
    metadata: asRecord(job.metadata),
    ran: timingOf(job.ran),
  }));
}
