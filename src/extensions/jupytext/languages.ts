/** The languages that jupytext knows. */

export interface Language {
  name: string;
  /** What starts a comment that runs to the end of the line. */
  comment: string;
}

/** For each kind of comment, the suffixes of scripts and their languages. */
const scripts: Record<string, string> = {
  '#': 'py:python r:r jl:julia sh:bash ps1:powershell coco:coconut robot:robotframework sage:sage sos:sos tcl:tcl gp:gnuplot xsh:xonsh',
  '//': 'cpp:c++ js:javascript ts:typescript scala:scala rs:rust cs:csharp fs:fsharp fsx:fsharp java:java groovy:groovy do:stata go:go',
  ';;': 'ss:scheme scm:scheme clj:clojure',
  '--': 'hs:haskell lua:lua',
  '%': 'm:matlab lgt:logtalk',
  ';': 'pro:idl',
  '/': 'q:q',
};

const bySuffix = new Map(
  Object.entries(scripts).flatMap(([comment, list]) =>
    list.split(' ').map((pair): [string, Language] => {
      const [suffix, name] = pair.split(':');
      return [suffix!, {name: name!, comment}];
    }),
  ),
);

/** `suffix` has no dot. */
export const scriptLanguage = (suffix: string): Language | undefined =>
  bySuffix.get(suffix.toLowerCase());

const cellLanguages = new Set([
  ...[...bySuffix.values()].map(({name}) => name),
  ...`sh python2 python3 js perl html latex markdown pypy ruby script svg octave sas spark sql cython
  ocaml maxima c# f# cs fs`.split(/\s+/),
]);

/** Whether a fence in this language is a code cell rather than an example in the prose. */
export const isCellLanguage = (name: string): boolean => cellLanguages.has(name.toLowerCase());

const magic = /^%{1,3}[a-z]/i;
const pythonMagic =
  /^\s*[?!]\s*[a-z.~$\\/{}]|^\s*\w+\s*=\s*(%{1,3}|!)[a-z]|^(cat|cd|cp|mv|rm|rmdir|mkdir|copy|echo|ls)($|\s[^=,])/i;

/** A script keeps IPython's magics and shell commands in comments, so that it stays valid code. A request for help, `name?`, looks like prose, and counts only where `isCode`. */
export function restoreMagics(lines: string[], {name, comment}: Language, isCode = true): string[] {
  let continues = false;
  return lines.map((line) => {
    const indent = /^\s*/.exec(line)![0];
    const isComment = line.startsWith(comment, indent.length);
    const bare = line.slice(indent.length + comment.length).replace(/^ /, '');
    const isMagic =
      magic.test(bare) ||
      (name === 'python' && (pythonMagic.test(bare) || (isCode && /^\S+\?$/.test(bare))));
    if (!isComment || comment === '%' || !(continues || isMagic) || /noescape/.test(bare)) {
      continues = false;
      return line;
    }
    continues = bare.trimEnd().endsWith('\\');
    return indent + bare;
  });
}
