// @slow: it reads every example of the specification.
import {load} from 'cheerio';
import spec from 'commonmark-spec';
import {toHtml} from '../../src/hosts/standalone/api.js';

const withTabs = (text) => text.replaceAll('→', '\t');

/** Through an HTML parser, so that `<br />` equals `<br>`. */
const respelled = (html) => load(html.trim(), null, false).html();

/** The one deliberate difference: every heading has ids, so that it can be linked to. */
const withoutIds = (html) =>
  html.replace(/<span id="[^"]*"><\/span>\n?/g, '').replace(/(<h\d) id="[^"]*"/g, '$1');

test('the suite is whole', () => {
  expect(spec.tests).toHaveLength(652);
});

test.each(spec.tests)('example $number, $section', ({markdown, html}) => {
  const ours = toHtml(withTabs(markdown), {commonmarkOnly: true});
  expect(respelled(withoutIds(ours))).toBe(respelled(withTabs(html)));
});
