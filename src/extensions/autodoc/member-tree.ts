/**
 * Lists all that one directive will describe. Listing an object costs far less than describing it,
 * so a directive that asks for too many is refused before that work starts.
 */
import {limits} from '../../base/settings/limits.js';
import type {Context} from '../../core/extension/index.js';
import type {Value} from '../python-packages/index.js';
import {membersOf} from './members.js';
import {isAlias} from './object-type.js';
import type {Subject} from './types.js';

export interface MemberTree {
  subject: Subject;
  members: MemberTree[];
}

declare module '../../base/declarations.js' {
  interface PageState {
    /** How many more objects autodoc may describe. It is negative once the limit is passed. */
    autodocRoom?: number;
  }
}

/** The object that passes the limit has no members, and those after it have no tree. */
export function memberTreeOf(object: Subject, context: Context): MemberTree | undefined {
  let room = context.state.autodocRoom ?? limits.pythonObjects;
  if (room < 0) return undefined;

  /** `around` has the objects that this one is a member of. */
  function list(subject: Subject, around: (Value | undefined)[]): MemberTree {
    const {value} = subject;
    const isLeaf = --room < 0 || isAlias(subject) || around.includes(value);
    const members = isLeaf ? [] : membersOf(subject, around.length > 0, context);
    return {subject, members: members.map((member) => list(member, [...around, value]))};
  }

  const tree = list(object, []);
  context.state.autodocRoom = room;
  if (room >= 0) return tree;
  context.warn(
    'limit',
    `a page may describe at most ${limits.pythonObjects} Python objects; the members of "${object.fullName}", and the objects after it, are left out`,
  );
  return {subject: object, members: []};
}
