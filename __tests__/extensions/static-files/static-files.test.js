import {query} from '../../support/query.js';

const read = (conf, files) => query('Text', {files: {'conf.py': conf, ...files}});
const pathOf = (asset) => asset.at.replace(/^\w{16}\//, '');

test('scripts come in the order of their priority, with their attributes', () => {
  const conf = `html_js_files = [
    "a.js", "missing.js", ("https://s.invalid/b.js", {"priority": 1, "async": "async"}), (None, {"body": "go()"})]`;
  const page = read(conf, {'_static/a.js': ''});
  expect(page.components.Script).toMatchObject([
    {src: 'https://s.invalid/b.js', attributes: {async: 'async'}},
    {src: {at: expect.stringMatching(/\/a\.js$/)}},
    {code: 'go()'},
  ]);
  expect([page.html, page.warnings]).toEqual(['<p>Text</p>', []]);
});

test('a style sheet brings the files that it loads, and none from outside the static folders', () => {
  const files = {
    'first/css/a.css': 'replaced',
    'second/css/a.css':
      '@import "b.css"; a {background: url(../../conf.py), url(data:x), url("../dot%20.png?v=1")}',
    'first/css/b.css': '@import "a.css";',
    'first/dot .png': '',
    'first/unused.png': '',
  };
  const conf = 'html_static_path = ["first", "second"]\nhtml_css_files = ["css/a.css"]';
  const sheetWith = (more) => read(conf, {...files, ...more}).components.Stylesheet[0];
  const {href, beside} = sheetWith({});
  expect(href.file).toMatch(/second.css.a\.css$/);
  expect([href, ...beside].map(pathOf)).toEqual(['css/a.css', 'css/b.css', 'dot .png']);
  expect(sheetWith({}).href.at).toBe(href.at);
  expect(sheetWith({'first/dot .png': 'changed'}).href.at).not.toBe(href.at);
});
