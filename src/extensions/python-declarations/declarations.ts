/** A module as its source declares it. Tools that never import a package show this, and not the values. */
import {
  allMembers,
  type Annotation,
  type Member,
  type PyClass,
  type PyFunction,
  type PyModule,
  type PythonModel,
  type Signature,
} from '../python-packages/index.js';
import {inheritedDocstring, ownDocstring} from './docstrings.js';
import type {Declaration, DeclaredSignature} from './kinds.js';
import {qualified, type Naming} from './names.js';

const stars: Record<string, string> = {'var-positional': '*', 'var-keyword': '**'};

export class Declarations {
  constructor(
    private readonly model: PythonModel,
    private readonly naming: Naming,
  ) {}

  private ofModule(module: PyModule): Declaration {
    const top = module.name.split('.')[0];
    const declaration: Declaration = {
      ...{kind: module.isPackage ? 'package' : 'module', name: module.name, fullName: module.name},
      ...{module, path: [], docstring: module.doc ?? [], overloads: [], marks: [], bases: []},
      children: once(() =>
        module.members().flatMap((member) => {
          if (member.how !== 'imported') return this.ofMember(member, declaration);
          const isOurs =
            member.importedAs?.split('.')[0] === top && member.value?.kind !== 'module';
          const original = isOurs ? member.original : undefined;
          const isDeclared = original && original.how !== 'imported';
          return (isDeclared ? this.ofMember(original, declaration, member.name) : []).map(
            (one) => ({...one, isImported: true}),
          );
        }),
      ),
    };
    return declaration;
  }

  /** What a full name leads to, through the module that the name starts with. */
  find(fullName: string): Declaration | undefined {
    const parts = fullName.split('.');
    for (let length = parts.length; length > 0; length--) {
      const module = this.model.module(parts.slice(0, length).join('.'));
      if (!module) continue;
      return parts
        .slice(length)
        .reduce<Declaration | undefined>(
          (parent, name) => parent?.children().find((child) => child.name === name),
          this.moduleOnce(module),
        );
    }
    return undefined;
  }

  /** As `find`, but for an imported name it gives the declaration in the module that has its source. */
  original(fullName: string): Declaration | undefined {
    const found = this.find(fullName);
    const {owner, name} = found?.member ?? {};
    return found?.isImported && owner?.kind === 'module'
      ? this.find(`${owner.name}.${name}`)
      : found;
  }

  private readonly modules = new Map<PyModule, Declaration>();

  private moduleOnce(module: PyModule): Declaration {
    if (!this.modules.has(module)) this.modules.set(module, this.ofModule(module));
    return this.modules.get(module)!;
  }

  private typeText(
    annotation: Pick<Annotation, 'written'> | undefined,
    {owner}: Member,
  ): string | undefined {
    const home = owner.kind === 'module' ? owner : this.model.module(owner.moduleName);
    return annotation && home
      ? qualified(annotation.written, home, this.naming)
      : annotation?.written;
  }

  private signatureOf(
    {parameters, returns}: Signature,
    member: Member,
    isBound: boolean,
  ): DeclaredSignature {
    const declared = parameters.flatMap(({name, kind, annotation, default: given}, at) => {
      const [before, after] = [parameters[at - 1]?.kind, parameters[at + 1]?.kind];
      const opensKeywords =
        kind === 'keyword-only' && before !== kind && before !== 'var-positional';
      return [
        ...(opensKeywords ? [{name: '*'}] : []),
        {
          name: (stars[kind] ?? '') + name,
          annotation: this.typeText(annotation, member),
          default: given?.written,
        },
        ...(kind === 'positional-only' && after !== kind ? [{name: '/'}] : []),
      ];
    });
    const hasSelf = isBound && !declared[0]?.name.startsWith('*');
    const shown = declared.slice(hasSelf ? 1 : 0);
    return {
      parameters: shown[0]?.name === '/' ? shown.slice(1) : shown,
      returns: this.typeText(returns, member),
    };
  }

  private ofFunction(func: PyFunction, member: Member): Partial<Declaration> {
    const isMethod = member.owner.kind === 'class';
    const signatureOf = (one: Signature): DeclaredSignature =>
      this.signatureOf(
        one,
        member,
        isMethod && (func.binding !== 'staticmethod' || func.name === '__new__'),
      );
    const marks = [
      func.name !== '__new__' && func.binding,
      func.isAbstract && 'abstractmethod',
      func.isAsync && 'async',
    ];
    return {
      kind: isMethod ? 'method' : 'function',
      signature: signatureOf(func.signature),
      overloads: func.overloads.map(signatureOf),
      marks: marks.flatMap((mark) => mark || []),
    };
  }

  private ofMember(member: Member, parent: Declaration, name = member.name): Declaration[] {
    const isOnlyInSlots = member.how === 'slot' && !member.span;
    if (member.how === 'generated' || isOnlyInSlots) return [];
    const definition = member.how === 'defined' ? member.value : undefined;
    const own = ownDocstring(member);
    const docstring = own ?? inheritedDocstring(member);
    const declaration: Declaration = {
      ...{kind: member.owner.kind === 'class' ? 'attribute' : 'data', name, member},
      ...{
        fullName: `${parent.fullName}.${name}`,
        module: parent.module,
        path: [...parent.path, name],
      },
      ...{docstring: docstring ?? [], inheritsDocstring: !own && docstring !== undefined},
      ...{overloads: [], marks: [], bases: [], children: () => []},
    };
    if (definition?.kind === 'function')
      return [{...declaration, ...this.ofFunction(definition, member)}];
    if (definition?.kind === 'property') {
      const marks = [
        definition.isClassLevel && 'classmethod',
        definition.isAbstract && 'abstractmethod',
      ];
      const annotation = this.typeText(definition.getter?.signature.returns, member);
      return [
        {...declaration, kind: 'property', annotation, marks: marks.flatMap((mark) => mark || [])},
      ];
    }
    if (definition?.kind !== 'class') {
      return [
        {
          ...declaration,
          annotation: this.typeText(member.annotation, member),
          value: member.assigned?.value,
        },
      ];
    }
    declaration.kind = definition.isException ? 'exception' : 'class';
    declaration.bases = definition.bases.map((base) => this.typeText(base, member)!);
    declaration.children = once(() => this.membersOf(definition, declaration));
    return [declaration];
  }

  private membersOf(cls: PyClass, parent: Declaration): Declaration[] {
    // The attributes that `__init__` sets stand where it does.
    const onSelf = cls.members().filter(({how}) => how === 'instance');
    const own = cls
      .members()
      .flatMap((one) =>
        one.name === '__init__' ? [one, ...onSelf] : one.how === 'instance' ? [] : one,
      );
    // A nested class that inherits from the class around it would otherwise contain itself.
    const inherited = allMembers(cls).filter(
      ({owner, name}) => owner !== cls && !parent.path.includes(name),
    );
    return [
      ...own.flatMap((member) => this.ofMember(member, parent)),
      ...inherited
        .flatMap((member) => this.ofMember(member, parent))
        .map((one) => ({...one, isInherited: true})),
    ];
  }
}

function once<Result>(work: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= work());
}
