/** Python types, with a link for each name that the site or an inventory has. */
import type {PageState} from '../../base/declarations.js';
import {text, type Children} from '../../base/tree/build.js';
import {lastPartOf} from '../../base/tree/names.js';
import {splitOutside} from '../../base/tree/text.js';
import type {Context} from '../../core/extension/index.js';

/** The full names that `name` may stand for at this place in the page, nearest scope first. */
export function pythonCandidates(name: string, {python}: PageState): string[] {
  const owner = python?.classes.join('.');
  const scopes = [owner && python?.module && `${python.module}.${owner}`, owner, python?.module];
  return scopes.filter(Boolean).map((scope) => `${scope}.${name}`);
}

/** The order in which Sphinx tries a name that has no leading dot: the widest scope first. */
export function widestFirst(name: string, {python}: PageState): string[] {
  const owner = python?.classes.join('.');
  const scopes = [owner, python?.module, owner && python?.module && `${python.module}.${owner}`];
  return [name, ...scopes.filter(Boolean).map((scope) => `${scope}.${name}`)];
}

/** Sphinx would link these to any attribute of the project that happens to have the name. */
const builtIn =
  /^(bool|bytes|complex|dict|float|int|list|object|range|set|slice|str|tuple|type|None)$/;

interface Use {
  role?: string;
  /** In a field, Sphinx also takes any object whose full name ends with the name. */
  inField?: boolean;
}

function typeLink(written: string, {role = 'py:class', inField}: Use, context: Context): Children {
  const {state, settings} = context;
  const name = written.replace(/^[~.]/, '');
  const short = lastPartOf(name);
  const shown = written.startsWith('~') ? short : name.replace(/^typing\./, '');
  const meant = state.python?.typeNames?.get(written);
  const suffix = written.startsWith('.') || (inField && !builtIn.test(name));
  const scoped = builtIn.test(written)
    ? []
    : (suffix ? pythonCandidates : widestFirst)(name, state);
  return context.reference(
    {
      // `None` and most of `typing` are not classes.
      role: name === 'None' || (meant ?? name).startsWith('typing.') ? 'py:obj' : role,
      target: name,
      explicit: true,
      candidates: [...(meant ? [meant] : []), ...scoped],
      suffix,
      otherwise: [text(shown)],
    },
    settings.pythonUseUnqualifiedTypeNames ? short : shown,
  );
}

/** As Sphinx does in a signature, shows `Optional[A]` as `A | None` and `Union[A, B]` as `A | B`. */
function withBars(written: string, {settings}: Context): string {
  const names = settings.pythonDisplayShortLiteralTypes
    ? 'Optional|Union|Literal'
    : 'Optional|Union';
  const starts = [...written.matchAll(new RegExp(`(?<![\\w.'"])(${names})\\[`, 'g'))];
  return starts.slice(0, 100).reduceRight((type, {1: name = '', index}) => {
    const [inside = '', ...rest] = splitOutside(type.slice(index + name.length), ']');
    if (rest.length === 0) return type;
    const parts = splitOutside(inside.slice(1), ',').map((part) => part.trim());
    if (name === 'Optional') parts.push('None');
    return type.slice(0, index) + parts.filter(Boolean).join(' | ') + rest.join(']');
  }, written);
}

const token = /"[^"]*"|'[^']*'|\.\.\.|[~.]?[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)*|[^]/gu;

/** Words of prose in a field such as `:type x: list of int, optional`, and Python's constants. */
const notTypes = new Set(['of', 'or', 'optional', 'True', 'False']);

export function annotation(written: string, context: Context, use: Use = {}): Children {
  const parts: Children[] = [];
  let plain = '';
  for (const [part] of (use.inField ? written : withBars(written, context)).matchAll(token)) {
    if (/^[~.]?[\p{L}_]/u.test(part) && !notTypes.has(part)) {
      parts.push(plain, typeLink(part, use, context));
      plain = '';
    } else {
      plain += part;
    }
  }
  return [parts, plain];
}
