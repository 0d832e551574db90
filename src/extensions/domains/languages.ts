/** The directives that describe JavaScript, C and C++ objects. */
import {defineDirective, type Context, type DirectiveSpec} from '../../core/extension/index.js';
import {aliasDirective} from './c/references.js';
import {cSignature} from './c/signature.js';
import {
  describeObject,
  keyword,
  moduleTarget,
  objectName,
  objectOptions,
  objectTarget,
  signatureArgument,
  signaturesOf,
  within,
} from './description.js';
import {parseDescription} from './fields.js';
import {parametersNode} from './parameters.js';
import {enter, namespaceDirectives, scopeOf, type ScopedSignature} from './scopes.js';
import {bracketed, partsOfList} from './signature.js';

interface Language {
  domain: 'js' | 'c' | 'cpp';
  title: string;
  /** Each directive, with its type in an inventory after `=` when that differs. */
  kinds: string;
}

const languages: Language[] = [
  {domain: 'js', title: 'JavaScript', kinds: 'function method class data attribute'},
  {
    domain: 'c',
    title: 'C',
    kinds: 'function member var=member macro struct union enum enumerator type',
  },
  {
    domain: 'cpp',
    title: 'C++',
    kinds:
      'function member var=member class struct=class union enum enum-class=enum enum-struct=enum enumerator type concept',
  },
];

/** The name is the last word before any parameters or value. */
function jsSignature(written: string, kind: string, context: Context): ScopedSignature {
  const head = written.split(/[([<=:{]/)[0]!.trimEnd();
  const name = head.split(/[ *]/).at(-1)!;
  if (!name) return {shown: written, targets: []};
  const path = [...scopeOf('js', context), ...name.split('.')];
  const needsBrackets = /function|method|class/.test(kind) && !written.includes('(');
  const rest = written.slice(head.length) + (needsBrackets ? '()' : '');
  const [parameters] = bracketed(rest, '()');
  const list = parameters && parametersNode(partsOfList(parameters), {breaks: 'asNeeded'});
  return {
    shown: [
      kind === 'class' && keyword(kind),
      head.slice(0, -name.length),
      objectName(name),
      list ? ['(', list, rest.slice(parameters.length + 1)] : rest,
    ],
    targets: [objectTarget(context, `js:${kind}`, path.join('.'))],
    path: kind === 'class' ? path : undefined,
  };
}

function objectDirective({domain, title}: Language, entry: string): DirectiveSpec {
  const [kind = '', type = kind] = entry.split('=');
  return defineDirective({
    name: `${domain}:${kind}`,
    description: `Describes a ${title} ${kind.replace('-', ' ')}.`,
    argument: signatureArgument,
    options: {...objectOptions, 'tparam-line-spec': 'flag'},
    run(use, context) {
      const signatures = signaturesOf(use.argument).map((written) =>
        domain === 'js'
          ? jsSignature(written, kind, context)
          : cSignature(written, domain, [kind, type], context),
      );
      const scopes = {
        ...context.state.scopes,
        [domain]: signatures.at(-1)?.path ?? scopeOf(domain, context),
      };
      const description = within(context, {scopes}, () => parseDescription(use, context));
      return describeObject(signatures, description, use.options, context);
    },
  });
}

export const languageDirectives = [
  ...languages.flatMap((language) => {
    const {domain, title, kinds} = language;
    return [
      ...kinds.split(' ').map((entry) => objectDirective(language, entry)),
      ...(domain === 'js' ? [] : [...namespaceDirectives(domain, title), aliasDirective(domain)]),
    ];
  }),
  defineDirective({
    name: 'js:module',
    description: 'Starts the description of a JavaScript module, to which later objects belong.',
    argument: {required: true, description: 'The name of the module.'},
    options: objectOptions,
    run({argument, options, parseBody}, context) {
      enter('js', [argument], context);
      return [moduleTarget('js', argument, options, context), parseBody()];
    },
  }),
];
