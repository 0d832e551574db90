/** A C or C++ declaration as it is shown, and the names by which it can be found. */
import {nodes} from '../../../base/tree/build.js';
import type {MystTarget} from '../../../base/tree/nodes.js';
import {plainText} from '../../../base/tree/walk.js';
import type {Context} from '../../../core/extension/index.js';
import {keyword, objectTarget} from '../description.js';
import {scopeOf, type ScopedSignature} from '../scopes.js';
import {readDeclaration, type Declaration} from './declaration.js';
import {generic, linked} from './names.js';
import {partsOf, separators, type CDomain} from './tokens.js';

declare module '../../../base/declarations.js' {
  interface PageState {
    /** The enums whose enumerators are also known in the scope around them, as `domain:name`. */
    unscopedEnums?: Set<string>;
  }
}

function keywordOf(kind: string, {tokens, name, start}: Declaration): string {
  if (/^(function|member|var|macro)$/.test(kind)) return '';
  if (kind !== 'type') return kind.replace('-', ' ');
  if (partsOf(tokens, name!)[0]! > start) return 'typedef';
  return tokens.some(({text}, at) => text === '=' && at > name!) ? 'using' : 'type';
}

/** The other paths that lead to an object: past its enum, anonymous scopes and template arguments. */
function otherPaths(path: string[], domain: CDomain, {state}: Context): string[][] {
  const isInEnum = state.unscopedEnums?.has(`${domain}:${path.slice(0, -1).join()}`);
  return [path, ...(isInEnum ? [path.toSpliced(-2, 1)] : [])]
    .flatMap((one) => [
      one,
      one.filter((part, at) => !part.startsWith('@') || at === one.length - 1),
    ])
    .flatMap((one) => [one, generic(one)]);
}

/** `kind` is the directive's name, and `type` is the object's in an inventory. */
export function cSignature(
  written: string,
  domain: CDomain,
  [kind, type]: [string, string],
  context: Context,
): ScopedSignature {
  const declaration = readDeclaration(written, domain, kind === 'macro');
  const {tokens, start, name, overload, templateParameters} = declaration;
  if (name === undefined) return {shown: written, targets: []};
  const outer = scopeOf(domain, context);
  const path = [...outer, ...declaration.path];
  const join = (parts: string[]): string => parts.join(separators[domain]);
  if (kind === 'enum') (context.state.unscopedEnums ??= new Set()).add(`${domain}:${path.join()}`);

  const parameters = [...templateParameters, ...declaration.parameters];
  // A parameter may share its name with a type, so only a template looks inside itself.
  const scope = templateParameters.length > 0 ? path : path.slice(0, -1);
  const parts = linked(tokens, domain, scope, context, {name, parameters});
  // The keyword goes after the parameters of a template.
  const lead = keyword(keywordOf(kind, declaration));
  const shown = parts.map((part, at) =>
    at === start ? [at > 0 && ' ', lead, part] : [tokens[at]!.space, part],
  );

  const paths = otherPaths(path, domain, context).map(join);
  const aliases = [
    ...paths,
    ...(domain === 'cpp' && overload ? paths.map((one) => one + overload) : []),
    ...(kind === 'macro' ? [] : parameters).map((at) => join([...path, tokens[at]!.text])),
  ];
  const target: MystTarget = {
    ...objectTarget(context, `${domain}:${type}`, join(path), `${domain}.${join(path)}`),
    ...(domain === 'c' && {id: `c.${join(path)}`}),
    aliases: [...new Set(aliases)].filter((alias) => alias !== join(path)),
    // Overloads and templates may share a name.
    weak: (domain === 'cpp' && (kind === 'function' || start > 0)) || undefined,
    signature: plainText(nodes(shown)),
  };
  return {shown, targets: [target], path};
}
