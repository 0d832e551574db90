/** The roles of the C and C++ domains, and `alias`, which is a reference too. */
import {element, inlineCode, type Children} from '../../../base/tree/build.js';
import {squeeze} from '../../../base/tree/names.js';
import {
  defineDirective,
  defineRole,
  type Context,
  type DirectiveSpec,
  type ReferenceDetails,
  type Role,
  type RoleSpec,
} from '../../../core/extension/index.js';
import {describeObject, signaturesOf} from '../description.js';
import {scopeOf} from '../scopes.js';
import {readDeclaration} from './declaration.js';
import {fullNames, generic, linked, shownName} from './names.js';
import {partsOf, separators, tokenize, type CDomain} from './tokens.js';

/** `written` is a name, or a function's whole declaration to pick one of its overloads. */
function wanted(
  written: string,
  domain: CDomain,
  role: string,
  context: Context,
): ReferenceDetails {
  const {tokens, name, path, overload} = readDeclaration(written, domain);
  if (name === undefined) return {role: `${domain}:${role}`, target: written};
  const first = partsOf(tokens, name)[0]!;
  const scope = tokens[first - 1]?.text === '::' ? [] : scopeOf(domain, context);
  const names = fullNames(path, scope, domain, role === 'func' || overload !== undefined);
  const overloads = overload ? names.map((one) => one + overload) : [];
  const target = generic(path).join(separators[domain]);
  // `key:name` asks the inventory with that key.
  const isKeyed = /^[\w-]+:(?!:)/.test(written);
  return isKeyed
    ? {role: `${domain}:${role}`, target: written}
    : {role: `${domain}:${role}`, target, candidates: [...overloads, ...names]};
}

/** What a role such as `c:func` or `cpp:class` gives. */
export function cReference(
  {title, target, content}: Role,
  domain: CDomain,
  role: string,
  context: Context,
): Children {
  const [, marks = '', marked = ''] = /^([!~.]*)([^]*)$/.exec(squeeze(target))!;
  // The brackets of `run()` say only that it is a function; those of `void run()` pick an overload.
  const name =
    /^\S*(?<!operator)\(\)$/.test(marked) && role === 'func' ? marked.slice(0, -2) : marked;
  const short = marks.includes('~') ? name.split(separators[domain]).at(-1)! : name;
  const isBare = !short.replace(/operator ?\(\)$/, '').includes('(');
  const ending = role === 'func' && isBare && context.settings.addFunctionParentheses ? '()' : '';
  const shown = inlineCode(title?.replace(/^!/, '') ?? shownName(short) + ending);
  if (content.startsWith('!')) return shown;
  const details = wanted(name, domain, role, context);
  // Whether `cpp:any` shows brackets depends on what it finds.
  const explicit = role !== 'any' || title !== undefined || shown.value !== details.target;
  return context.reference({...details, explicit}, shown);
}

function expressionRole(domain: CDomain, name: string, tag: string, manner: string): RoleSpec {
  return defineRole({
    name: `${domain}:${name}`,
    description: `An expression or type, as ${manner}, with links to the objects that it names.`,
    run({content}, context) {
      const tokens = tokenize(squeeze(content.replaceAll('\\<', '<')), domain);
      const parts = linked(tokens, domain, scopeOf(domain, context), context);
      return element(
        tag,
        {},
        parts.map((part, at) => [tokens[at]!.space, part]),
      );
    },
  });
}

export const expressionRoles = (['c', 'cpp'] as const).flatMap((domain) => [
  expressionRole(domain, 'expr', 'code', 'code'),
  expressionRole(domain, 'texpr', 'span', 'text'),
]);

export function aliasDirective(domain: CDomain): DirectiveSpec {
  return defineDirective({
    name: `${domain}:alias`,
    description:
      'Repeats the signatures of objects that are described elsewhere, with links to them.',
    argument: {required: true, description: 'One name a line.'},
    options: {maxdepth: 'integer', noroot: 'flag'},
    body: 'none',
    run({argument}, context) {
      const signatures = signaturesOf(argument).map((written) => ({
        shown: context.reference(
          {...wanted(written, domain, 'identifier', context), explicit: false},
          written,
        ),
        targets: [],
      }));
      return describeObject(signatures, [], {}, context);
    },
  });
}
