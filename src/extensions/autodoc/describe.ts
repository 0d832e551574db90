/** Hands an object and its members to the Python domain, which shows them. */
import {nodes, type Children} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {walk} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {describeModule, describePython} from '../domains/index.js';
import {warnOfGaps} from './faults.js';
import {headerOf, typeNamesOf} from './header.js';
import {aliasLine, basesLine} from './kinship.js';
import {document} from './load.js';
import {memberTreeOf, type MemberTree} from './member-tree.js';
import {isAlias} from './object-type.js';
import {parseLines} from './parse-lines.js';
import {joinFieldLists, withTypeFields} from './type-fields.js';
import type {Documented} from './types.js';

export function signatureLines({
  path,
  signatures,
}: Pick<Documented, 'path' | 'signatures'>): string[] {
  const name = path.join('.');
  const lines = signatures.map(
    ({parameters, returns}) => `${name}${parameters}${returns && ` -> ${returns}`}`,
  );
  return lines.length > 0 ? lines : [name];
}

function attributesIn(text: Content[]): Set<string> {
  const names = new Set<string>();
  walk(text, (node) => {
    if (node.type === 'mystTarget' && node.kind === 'py:attribute') names.add(node.name);
  });
  return names;
}

/** A member with no text of its own leaves its target to the description in its owner's docstring. */
function yieldingTo(described: Set<string>, member: Documented): Documented {
  const isRepeat = described.has(member.fullName) && !member.docstring.some(({text}) => text);
  return isRepeat ? {...member, options: {...member.options, noIndex: true}} : member;
}

/** `content` reads the body of the directive. */
export function describe(object: Documented, context: Context, content: () => Content[]): Children {
  const tree = memberTreeOf(object, context);
  return tree && describeWith(object, tree.members, context, content);
}

function describeWith(
  object: Documented,
  members: MemberTree[],
  context: Context,
  content: () => Content[] = () => [],
): Children {
  const {type, options, module, span} = object;
  const {settings} = context;
  warnOfGaps(object, context);

  function body(): Content[] {
    const text = joinFieldLists([
      ...parseLines(object.docstring, object.markup, context),
      ...content(),
    ]);
    const described = attributesIn(members.length > 0 ? text : []);
    return nodes([
      basesLine(object, context),
      withTypeFields(nodes([text, aliasLine(object, context)]), object, settings),
      members.map(({subject, members: inner}) => {
        // An owner that has yielded its target passes `noIndex` on to its members.
        const member = document({...subject, options}, context);
        return describeWith(yieldingTo(described, member), inner, context);
      }),
    ]);
  }

  const indexing = {'no-index': options.noIndex, 'no-index-entry': options.noIndexEntry};
  if (type === 'module') {
    const {synopsis, platform, deprecated} = options;
    return describeModule(
      {name: object.fullName, options: {...indexing, synopsis, platform, deprecated}},
      body,
      context,
    );
  }
  return describePython(
    {
      kind: isAlias(object) ? 'attribute' : type,
      signatures: signatureLines(object),
      options: {...indexing, ...headerOf(object, settings), module: module.name},
      typeNames: typeNamesOf(object),
      source: span,
    },
    body,
    context,
  );
}
