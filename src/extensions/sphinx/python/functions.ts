/** Calls of the functions that a file defines. */
import {limits} from '../../../base/settings/limits.js';
import type {ParameterNode} from '../../python-packages/index.js';
import {innerFrame, type Frame} from './frame.js';
import {Callable, isOverLimit, isUnknown, type Arguments, type Result} from './values.js';

export interface Parameter extends ParameterNode {
  /** Its default, which Python works out when the function is defined. */
  initial: Result;
}

function bindArguments(parameters: Parameter[], given: Arguments, {variables}: Frame): void {
  const [positional, named] = [[...given.positional], new Map(given.named)];
  // `**options` that is partly unknown may hold any parameter.
  const isOpen = [...named.keys()].some(isUnknown);
  for (const {name, kind, initial} of parameters) {
    let value: Result;
    if (kind === 'var-positional') value = positional.splice(0);
    else if (kind === 'var-keyword') value = named;
    else if (kind !== 'keyword-only' && positional.length > 0) value = positional.shift();
    else value = named.has(name) ? named.get(name) : isOpen ? undefined : initial;
    if (!kind.startsWith('var-')) named.delete(name);
    variables.set(name, value === undefined ? given.unknown : value);
  }
}

/** `outer` is where the function is written, and `body` follows its statements. */
export const functionOf = (
  parameters: () => Parameter[] | undefined,
  outer: Frame,
  body: (frame: Frame) => Result,
): Callable =>
  new Callable((given) => {
    const {session} = outer;
    const {origin} = session;
    if (session.calls >= limits.nesting) return undefined;
    session.calls++;
    try {
      const [known, frame] = [parameters(), innerFrame(outer)];
      if (!known) return undefined;
      bindArguments(known, given, frame);
      return body(frame);
    } catch (error) {
      // An imported package has a budget of its own, so that it cannot cost the rest of the settings.
      if (isOverLimit(error) && outer.package !== undefined) return undefined;
      throw error;
    } finally {
      session.calls--;
      session.origin = origin;
    }
  });
