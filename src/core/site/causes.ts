/** Turns the many warnings that one gap in a settings file causes into a part of that gap's warning. */
import type {SettingsWarning} from '../../base/settings/files/types.js';
import {quoted} from '../../base/tree/names.js';
import type {Missing, Warning} from '../../base/warnings/types.js';

const mostNames = 10;

function listOf(missing: Missing[]): string {
  const names = [...new Set(missing.map(({name}) => name))];
  // A name without an inventory's key may be the writer's own mistake, so those are shown first.
  names.sort((a, b) => Number(a.includes(':')) - Number(b.includes(':')));
  const more = names.length > mostNames ? ` and ${names.length - mostNames} more` : '';
  return quoted(names.slice(0, mostNames)) + more;
}

/** Gives the settings file's warnings, followed by those of `others` that none of them explains. */
export function foldIntoCauses(causes: SettingsWarning[], others: Warning[]): Warning[] {
  let rest = others;
  const folded = causes.flatMap(({type, message, file, line, explains, needsEffect}) => {
    const effects = new Set(explains?.(rest.flatMap(({missing}) => missing ?? [])));
    if (effects.size === 0) return needsEffect ? [] : {type, message, file, line};
    rest = rest.filter(({missing}) => !missing || !effects.has(missing));
    const effect = `this may be why the pages cannot find ${listOf([...effects])}`;
    return {type, message: `${message}; ${effect}`, file, line};
  });
  return [...folded, ...rest];
}
