import {Templates} from '../../src/base/templates/index.js';

function fill(value, variables = {}, {others = {}, trimsBlocks} = {}) {
  const all = {main: value, ...others};
  const load = (file) => (Object.hasOwn(all, file) ? {file, line: 1, value: all[file]} : undefined);
  return new Templates({load, trimsBlocks}).render('main', variables);
}

test.each([
  ['{% if a > 1 %}big{% elif a %}one{% else %}none{% endif %}', 'one'],
  [
    '{% for x in xs if x != 2 %}{{ loop.index }}:{{ x }}{{ "," if not loop.last }}{% endfor %}',
    '1:1,2:3',
  ],
  ['{% for x in gone %}x{% else %}empty{% endfor %}{{ gone }}', 'empty'],
  ['{% for k, v in {"a": 1}.items() %}{{ k }}{{ v }}{% endfor %}', 'a1'],
  [
    '{% set n = namespace(sum=0) %}{% for x in xs %}{% set n.sum = n.sum + x %}{% endfor %}{{ n.sum }}',
    '6',
  ],
  ['{% for x in xs %}{% set a = 5 %}{% endfor %}{{ a }}', '1'],
  ['{% set _ = xs.remove(2) %}{% do xs.append(4) %}{{ xs }}', '[1, 3, 4]'],
  ['{% set t %}a{{ a }}{% endset %}{% filter upper %}{{ t }}{% endfilter %}', 'A1'],
  ['{% macro m(x, y=2) %}{{ x }}{{ y }}{% endmacro %}{{ m(1) }} {{ m(1, y=3) }}', '12 13'],
  ['{% with b = a + 1 %}{{ b }}{% endwith %}{{ b }}', '2'],
  ['a {#- note -#} b {{- "}}" }} {% raw %}{{ a }}{% endraw %}', 'ab}} {{ a }}'],
  ['{% extends "base" %}lost{% block b %}({{ super() }}){% endblock %}', '<(old)>'],
  ['{% include "base" %}{% include "gone" ignore missing %}', '<old>'],
  [
    '{% import "lib" as lib %}{% from "lib" import twice as t %}{{ lib.twice(1) }}{{ t(2) }}',
    '1122',
  ],
  ['{{ a.constructor }}{{ xs.__proto__ }}', ''],
])('%s', (template, text) => {
  const others = {
    base: '<{% block b %}old{% endblock %}>',
    lib: '{% macro twice(x) %}{{ x }}{{ x }}{% endmacro %}',
  };
  expect(fill(template, {a: 1, xs: [1, 2, 3]}, {others})).toBe(text);
});

test('a statement can take its line with it', () => {
  expect(fill('a\n  {% if true %}\n  b\n  {% endif %}\nc', {}, {trimsBlocks: true})).toBe(
    'a\n  b\nc',
  );
});

test.each([
  ['\n{% if a %}', 2, '"{% endif %}" is missing'],
  ['\n\n{{ a', 3, '"{{" is never closed'],
  ['{% include "gone" %}', 1, 'there is no template "gone"'],
  ['{% extends "main" %}', 1, '"main" extends itself'],
  ['{% include "main" %}', 1, 'it is nested too deeply'],
])('%j is a fault at line %i', (template, line, message) => {
  expect(() => fill(template)).toThrow(
    expect.objectContaining({message, origin: {file: 'main', line}}),
  );
});
