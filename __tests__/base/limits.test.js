import fs from 'node:fs';
import {limits} from '../../src/base/settings/limits.js';

test("each row of the manual's table has the figures of the limits that it names", () => {
  const page = fs.readFileSync(new URL('../../example/docs/limits.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\|.*\| (.*) \| (`.*`) \|$/gm)];
  const documented = rows.flatMap(([, most, names]) => {
    const figures = [...most.matchAll(/(\d[\d,]*)( MB)?/g)].map(
      ([, digits, isMegabytes]) => Number(digits.replaceAll(',', '')) * (isMegabytes ? 1e6 : 1),
    );
    return names.match(/\w+/g).map((name, index) => [name, figures[index]]);
  });
  expect(Object.fromEntries(documented)).toEqual(limits);
});
