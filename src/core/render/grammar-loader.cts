/**
 * A bundler's loader that makes a function of one of Prism's grammars. As they come, they look for a
 * global `Prism`, and Docusaurus runs the parts of the server's bundle with different globals.
 */
export default function grammarLoader(source: string): string {
  return `module.exports = function (Prism) {\n${source}\n};\n`;
}
