/** Finds the name in a JavaScript, C or C++ declaration, without understanding its types. */

/** Blanks out what is in angle brackets, so that template arguments are not taken for the name. */
function withoutTemplates(text: string): string {
  let depth = 0;
  return text.replace(/operator ?[<>=-]+|->|[^]/g, (part) => {
    if (part === '<') depth++;
    const shown = depth > 0 ? ' '.repeat(part.length) : part;
    if (part === '>' && depth > 0) depth--;
    return shown;
  });
}

const identifier =
  /(?:[\p{L}\p{N}_$@~#]+(?:\.|::))*(?:operator ?(?:\(\)|\[\]|[^\w\s(]+)|[\p{L}\p{N}_$@~#]+)/gu;

const notNames = new Set(['final', 'const']);

/** Where the declared name starts and ends. */
export function findName(declaration: string): [start: number, end: number] | undefined {
  const text = withoutTemplates(declaration);
  let span: [number, number] | undefined;
  for (const {0: name, index} of text.matchAll(identifier)) {
    const between = text.slice(span?.[1] ?? 0, index);
    // The name is the last before the parameters, size, value or bases; `(*name)` is a pointer.
    const isPointer =
      /\( ?[*&]+ ?$/.test(between) &&
      /^\) ?[([]/.test(text.slice(index + name.length, index + name.length + 3));
    if (span && !isPointer && /[([=:{]/.test(between.replaceAll('::', ''))) break;
    if (!span || !notNames.has(name)) span = [index, index + name.length];
  }
  return span;
}
