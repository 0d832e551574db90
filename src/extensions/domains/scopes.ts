/** The scopes that JavaScript, C and C++ names are read in. */
import {defineDirective, type Context, type DirectiveSpec} from '../../core/extension/index.js';
import {readDeclaration} from './c/declaration.js';
import type {CDomain} from './c/tokens.js';
import type {Signature} from './description.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** For `c` and `cpp`: the scopes that `namespace-pop` goes back to. */
    earlierScopes?: Record<string, string[][]>;
  }
}

/** `path` is the full name in parts, when the signature has a name. */
export type ScopedSignature = Signature & {path?: string[]};

export const scopeOf = (domain: string, {state}: Context): string[] => state.scopes?.[domain] ?? [];

export function enter(domain: string, scope: string[], {state}: Context): void {
  state.scopes = {...state.scopes, [domain]: scope};
}

export function namespaceDirectives(domain: CDomain, title: string): DirectiveSpec[] {
  const move = (
    suffix: string,
    description: string,
    next: (scope: string[], path: string[], earlier: string[][]) => string[],
  ): DirectiveSpec =>
    defineDirective({
      name: `${domain}:namespace${suffix}`,
      description,
      argument:
        suffix === '-pop' ? undefined : {required: true, description: 'The name of the scope.'},
      body: 'none',
      run({argument}, context) {
        const earlier = ((context.state.earlierScopes ??= {})[domain] ??= []);
        const path = argument === 'NULL' ? [] : readDeclaration(argument, domain).path;
        enter(domain, next(scopeOf(domain, context), path, earlier), context);
        return [];
      },
    });
  return [
    move('', `Sets the scope of later ${title} objects.`, (_, path, earlier) => {
      earlier.length = 0;
      return path;
    }),
    move('-push', `Enters a ${title} scope inside the current one.`, (scope, path, earlier) => {
      earlier.push(scope);
      return [...scope, ...path];
    }),
    move(
      '-pop',
      `Leaves the ${title} scope that was last entered.`,
      (_scope, _path, earlier) => earlier.pop() ?? [],
    ),
  ];
}
