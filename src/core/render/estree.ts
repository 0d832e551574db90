/** The little JavaScript that a page needs, built as trees so that no text can become code. */
import type {Expression, ImportDeclaration, Program} from 'estree';
import type {MdxjsEsm, MdxJsxAttributeValueExpression} from 'mdast-util-mdx';

export const literal = (value: string): Expression => ({type: 'Literal', value});

export const identifier = (name: string) => ({type: 'Identifier', name}) as const;

export const call = (name: string, ...args: Expression[]): Expression => ({
  type: 'CallExpression',
  callee: identifier(name),
  arguments: args,
  optional: false,
});

export const member = (object: Expression, name: string): Expression => ({
  type: 'MemberExpression',
  object,
  property: identifier(name),
  computed: false,
  optional: false,
});

const program = (...body: Program['body']): Program => ({
  type: 'Program',
  sourceType: 'module',
  body,
});

export const importAs = (name: string, from: string, exported = 'default'): ImportDeclaration => ({
  type: 'ImportDeclaration',
  specifiers: [{type: 'ImportSpecifier', imported: identifier(exported), local: identifier(name)}],
  source: {type: 'Literal', value: from},
  attributes: [],
});

export const esm = (...body: Program['body']): MdxjsEsm => ({
  type: 'mdxjsEsm',
  value: '',
  data: {estree: program(...body)},
});

export const attributeValue = (expression: Expression): MdxJsxAttributeValueExpression => ({
  type: 'mdxJsxAttributeValueExpression',
  value: '',
  data: {estree: program({type: 'ExpressionStatement', expression})},
});
