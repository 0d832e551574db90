// The same pages in MyST and in MDX. Each is about 4 kB, with labels, links, admonitions, code and a table.
const words =
  'harbour ferry ticket cargo anchor tide channel crew signal berth timetable weather engine deck route fare'.split(
    ' ',
  );

export const fileOf = (page) => `group${page % 25}/topic${page}.md`;

export const toctreePage = '# Topics\n\n```{toctree}\n:glob:\n:hidden:\n\n*/*\n```\n';

export function pagesIn(dialect, count) {
  const myst = dialect === 'myst';
  let state = 7;
  const below = (limit) => (state = (state * 16807) % 2147483647) % limit;
  const prose = (length) => Array.from({length}, () => words[below(words.length)]).join(' ');
  const link = (page, part) =>
    myst ? `{ref}\`t${page}-${part}\`` : `[Part ${part}](../${fileOf(page)}#t${page}-${part})`;
  const blocks = [
    () =>
      `:::${myst ? '{tip} ' : 'tip['}${prose(3)}${myst ? '' : ']'}\n${prose(20)} *${prose(2)}*.\n:::`,
    () => `\`\`\`js\nconst ${prose(1)} = ${below(99)};\n\`\`\``,
    () => `:::${myst ? '{warning}' : 'warning'}\n${prose(30)}\n:::`,
    () => `| a | b |\n| - | - |\n| ${prose(2)} | ${prose(4)} |`,
    () => `1. ${prose(10)}\n2. \`${prose(1)}\` ${prose(10)}`,
  ];
  const pageText = (page) =>
    blocks
      .map((block, part) => {
        const heading = myst
          ? `(t${page}-${part})=\n## Part ${part}`
          : `## Part ${part} {#t${page}-${part}}`;
        return `${heading}\n\n${prose(50)} **${prose(3)}**,\n${prose(40)} ${link(below(count), below(5))}.\n\n${block()}\n`;
      })
      .join('\n');
  const pages = Array.from({length: count}, (_, page) => [
    fileOf(page),
    `# Topic ${page}\n\n${pageText(page)}`,
  ]);
  return Object.fromEntries([['index.md', '# Topics\n'], ...pages]);
}
