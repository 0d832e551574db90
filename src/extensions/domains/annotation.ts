/** Python types, with a link for each name that the site or an inventory has. */
import type {PageState} from '../../base/declarations.js';
import {text, type Children} from '../../base/tree/build.js';
import type {Context} from '../../core/extension/index.js';

/** The full names that `name` may stand for at this place in the page, nearest scope first. */
export function pythonCandidates(name: string, {python}: PageState): string[] {
  const owner = python?.classes.join('.');
  const scopes = [owner && python?.module && `${python.module}.${owner}`, owner, python?.module];
  return scopes.filter(Boolean).map((scope) => `${scope}.${name}`);
}

function typeLink(written: string, role: string, context: Context): Children {
  const target = written.replace(/^[~.]/, '');
  const shown = written.startsWith('~')
    ? target.split('.').at(-1)!
    : target.replace(/^typing\./, '');
  return context.reference(
    {
      // `None` and most of `typing` are not classes.
      role: target === 'None' || target.startsWith('typing.') ? 'py:obj' : role,
      target,
      explicit: true,
      candidates: pythonCandidates(target, context.state),
      suffix: written.startsWith('.'),
      otherwise: [text(shown)],
    },
    shown,
  );
}

const token = /"[^"]*"|'[^']*'|\.\.\.|[~.]?[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)*|[^]/gu;

/** Words of prose in a field such as `:type x: list of int, optional`, and Python's constants. */
const notTypes = new Set(['of', 'or', 'optional', 'True', 'False']);

export function annotation(written: string, context: Context, role = 'py:class'): Children {
  const parts: Children[] = [];
  let plain = '';
  for (const [part] of written.matchAll(token)) {
    if (/^[~.]?[\p{L}_]/u.test(part) && !notTypes.has(part)) {
      parts.push(plain, typeLink(part, role, context));
      plain = '';
    } else {
      plain += part;
    }
  }
  return [parts, plain];
}
