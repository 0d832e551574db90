// What it costs to refuse a page that is past a limit. Each is checked in a process of its own.
import {check} from './check.mjs';
import {folderWith} from './sites.mjs';

const pages = {
  'a code block of three million lines': `\`\`\`\n${'a\n'.repeat(3e6)}\`\`\`\n`,
  'the same in a list item': `- \`\`\`\n${'  a\n'.repeat(2e6)}`,
  'a table of 200,000 rows': `a|b\n-|-\n${'c|d\n'.repeat(2e5)}`,
  'a table of 500 columns': `${'a|'.repeat(500)}\n${'-|'.repeat(500)}\n${`${'b|'.repeat(500)}\n`.repeat(300)}`,
  'a page of 30 MB': 'A line of prose.\n\n'.repeat(1.7e6),
  '25,000 headings in one quote': '> a\n> =\n'.repeat(25_000),
  'a paragraph of 20,000 lines': 'a\n'.repeat(20_000),
  '3,000 directives in each other': ':::{note}\n'.repeat(3000),
  '100,000 open tags': '<div>'.repeat(1e5),
};

export function* limits() {
  for (const [name, text] of Object.entries(pages)) {
    const {seconds, stderr, stdout} = check(folderWith('limit', {'index.md': text}), 'docs', [1]);
    if (!stdout.includes('[myst.limit]')) throw new Error(`There is no warning for ${name}.`);
    yield `${name}: refused in ${seconds.toFixed(1)} s and ${Math.round(Number(stderr) / 1024)} MB`;
  }
}
