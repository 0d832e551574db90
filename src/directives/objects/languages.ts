/** JavaScript, C and C++ objects in a plain form: the declaration as written, and its name a target. */
import {defineDirective} from '../define.cjs';
import type {Context, DirectiveSpec} from '../types.js';
import {findName} from './declaration.js';
import {
  describeObject,
  isIndexed,
  keyword,
  objectName,
  objectOptions,
  objectTarget,
  signatureArgument,
  signaturesOf,
  within,
  type Signature,
} from './description.js';
import {parseDescription} from './fields.js';

interface Language {
  domain: string;
  title: string;
  separator: string;
  /** Each directive, with its type in an inventory after `=` when that differs. */
  kinds: string;
  /** The kinds whose name is shown before the declaration. */
  keywords: string;
}

const languages: Language[] = [
  {
    domain: 'js',
    title: 'JavaScript',
    separator: '.',
    kinds: 'function method class data attribute',
    keywords: 'class',
  },
  {
    domain: 'c',
    title: 'C',
    separator: '.',
    kinds: 'function member var=member macro struct union enum enumerator type',
    keywords: 'struct union enum enumerator type',
  },
  {
    domain: 'cpp',
    title: 'C++',
    separator: '::',
    kinds:
      'function member var=member class struct=class union enum enum-class=enum enum-struct=enum enumerator type concept',
    keywords: 'class struct union enum enum-class enum-struct enumerator type concept',
  },
];

const nesting = new Set(['class', 'struct', 'union', 'enum']);

const scopeOf = (domain: string, {state}: Context): string[] => state.scopes?.[domain] ?? [];

function declared(
  written: string,
  {domain, separator, keywords}: Language,
  [kind, type]: [string, string],
  context: Context,
): Signature & {path?: string[]} {
  const span = findName(written);
  if (!span) return {shown: written, targets: []};
  const name = written.slice(...span);
  const path = [...scopeOf(domain, context), ...name.split(separator)];
  const fullName = path.join(separator);
  const needsBrackets =
    domain === 'js' && /function|method|class/.test(kind) && !written.includes('(');
  // A keyword goes after the parameters of a template.
  const lead = written.slice(0, span[0]);
  const before = keywords.split(' ').includes(kind) && keyword(kind.replace('-', ' '));
  return {
    shown: [
      lead.startsWith('template') ? [lead, before] : [before, lead],
      objectName(name),
      written.slice(span[1]) + (needsBrackets ? '()' : ''),
    ],
    targets: [
      objectTarget(
        context,
        `${domain}:${type}`,
        fullName,
        domain === 'js' ? fullName : `${domain}.${fullName}`,
      ),
    ],
    path,
  };
}

/** C++ lets overloads and specializations share a name. The first on the page has the target. */
function dropOverloads(signatures: Signature[], {state}: Context): void {
  const known = (state.cppNames ??= new Set());
  for (const signature of signatures) {
    signature.targets = signature.targets.filter(({name}) => !known.has(name) && known.add(name));
  }
}

function objectDirective(language: Language, entry: string): DirectiveSpec {
  const [kind = '', type = kind] = entry.split('=');
  const {domain, title} = language;
  return defineDirective({
    name: `${domain}:${kind}`,
    description: `Describes a ${title} ${kind.replace('-', ' ')}.`,
    argument: signatureArgument,
    options: {...objectOptions, 'tparam-line-spec': 'flag'},
    run(use, context) {
      const signatures = signaturesOf(use.argument).map((written) =>
        declared(written, language, [kind, type], context),
      );
      if (domain === 'cpp' && isIndexed(use.options)) dropOverloads(signatures, context);
      const scope = (nesting.has(type) && signatures.at(-1)?.path) || scopeOf(domain, context);
      const scopes = {...context.state.scopes, [domain]: scope};
      const description = within(context, {scopes}, () => parseDescription(use, context));
      return describeObject(signatures, description, use.options);
    },
  });
}

function enter(domain: string, scope: string[], {state}: Context): void {
  state.scopes = {...state.scopes, [domain]: scope};
}

function namespaceDirectives({domain, title, separator}: Language): DirectiveSpec[] {
  const argument = {required: true, description: 'The name of the scope.'};
  const move = (
    suffix: string,
    description: string,
    next: (scope: string[], name: string) => string[],
  ): DirectiveSpec =>
    defineDirective({
      name: `${domain}:namespace${suffix}`,
      description,
      argument: suffix === '-pop' ? undefined : argument,
      body: 'none',
      run(use, context) {
        enter(domain, next(scopeOf(domain, context), use.argument), context);
        return [];
      },
    });
  return [
    move('', `Sets the scope of later ${title} objects.`, (_, name) =>
      /^(NULL|0|nullptr)$/.test(name) ? [] : name.split(separator),
    ),
    // The name stays whole, so that one pop undoes one push.
    move('-push', `Enters a ${title} scope inside the current one.`, (scope, name) => [
      ...scope,
      name,
    ]),
    move('-pop', `Leaves the ${title} scope that was last entered.`, (scope) => scope.slice(0, -1)),
  ];
}

export const languageDirectives = [
  ...languages.flatMap((language) => [
    ...language.kinds.split(' ').map((entry) => objectDirective(language, entry)),
    ...(language.domain === 'js' ? [] : namespaceDirectives(language)),
  ]),
  defineDirective({
    name: 'js:module',
    description: 'Starts the description of a JavaScript module, to which later objects belong.',
    argument: {required: true, description: 'The name of the module.'},
    options: objectOptions,
    run({argument, options, parseBody}, context) {
      enter('js', [argument], context);
      const label =
        isIndexed(options) && objectTarget(context, 'js:module', argument, `module-${argument}`);
      return [label, parseBody()];
    },
  }),
];
