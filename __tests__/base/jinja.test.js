import {evaluate} from '../../src/base/jinja/index.js';

const variables = {
  rate: 0.126,
  n: 2,
  words: ['pear', 'fig', 'Plum'],
  people: [
    {name: 'Ida', age: 41},
    {name: 'Jo', age: 30},
  ],
};

// Each result is what Jinja 3.1 gives.
test.each([
  ['"%.2f" | format(rate)', '0.13'],
  ['"%5d|%-5s|%05.1f|%+d|%x|%%" % (3, "a", 2.25, 4, 255)', '    3|a    |002.2|+4|ff|%'],
  ['"%(a)s and %(b)r" % {"a": 1, "b": "x"}', "1 and 'x'"],
  ['"%e %g %g" % (12345.678, 0.00001, 1500000)', '1.234568e+04 1e-05 1.5e+06'],
  [
    '"{:,} {:>6.1%} {:*^7} {:#06x} {:.3}".format(1234567, rate, "a", 255, 3.14159)',
    '1,234,567  12.6% ***a*** 0x00ff 3.14',
  ],
  ['"{0}{1[0]}{k!r}{{}}".format(1, words, k="v")', "1pear'v'{}"],
  ['"{:{}}|".format("a", 3)', 'a  |'],
  [
    '[2.5|round, 3.5|round, 2.675|round(2), 2.1|round(0, "ceil"), 1250|round(-2), 7|round]',
    '[2.0, 4.0, 2.67, 3.0, 1200, 7]',
  ],
  ['[4 / 2, 7 // 2, -7 % 3, 2 ** 3, 1.5 * 2, -n|abs, 1e3]', '[2.0, 3, 2, 8, 3.0, 2, 1000.0]'],
  ['["12"|int, "1.9"|int, "x"|int(5), "ff"|int(base=16), "2"|float]', '[12, 1, 5, 255, 2.0]'],
  [
    '[999|filesizeformat, 1500000|filesizeformat, 2048|filesizeformat(true)]',
    "['999 Bytes', '1.5 MB', '2.0 KiB']",
  ],
  [
    '"it\'s a-b cd"|title ~ "|" ~ "it\'s a-b"|capitalize ~ "|" ~ "it\'s".title()',
    "It's A-B Cd|It's a-b|It'S",
  ],
  ['"a"|center(4) ~ "ab"|center(5) ~ "|"', ' a    ab |'],
  [
    '"one two three four five"|truncate(12) ~ "one two three four five"|truncate(12, true, "!", 0)',
    'one two...one two thr!',
  ],
  [
    '"one two three well-known abcdefghijklm"|wordwrap(9, wrapstring="/")',
    'one two/three/well-/known abc/defghijkl/m',
  ],
  ['"a\\n\\nb"|indent(2, first=true)', '  a\n\n  b'],
  ['"a b  c"|wordcount', '3'],
  ['"<b>a</b>  &"|striptags ~ "<a href=\'x\'>"|e', 'a &&lt;a href=&#39;x&#39;&gt;'],
  ['"a b/c&é"|urlencode ~ {"q": "a b", "n": 1}|urlencode', 'a%20b/c%26%C3%A9q=a+b&n=1'],
  [
    '{"b": [1, none, true], "a": "<é>"}|tojson',
    '{"a": "\\u003c\\u00e9\\u003e", "b": [1, null, true]}',
  ],
  ['{"b": [1, 2.0], "a": {}}|tojson(indent=1)', '{\n "a": {},\n "b": [\n  1,\n  2.0\n ]\n}'],
  ['{"id": "a", "x": none}|xmlattr', ' id="a"'],
  [
    '"see https://example.org/a, ok"|urlize',
    'see <a href="https://example.org/a" rel="noopener">https://example.org/a</a>, ok',
  ],
  ['"aaa"|replace("a", "b", 2) ~ " x "|trim ~ "--x"|trim("-")', 'bbaxx'],
  ['words|sort ~ words|sort(true, true)', "['fig', 'pear', 'Plum']['pear', 'fig', 'Plum']"],
  [
    '[words|first, words|last, words|length, words|min, words|max, words|reverse|list]',
    "['pear', 'Plum', 3, 'fig', 'Plum', ['Plum', 'fig', 'pear']]",
  ],
  ['["a", "A", "b"]|unique|list', "['a', 'b']"],
  ['people|map(attribute="name")|map("upper")|join(", ")', 'IDA, JO'],
  ['people|selectattr("age", "gt", 30)|join("+", attribute="name")', 'Ida'],
  ['people|rejectattr("age", "odd")|map(attribute="x", default=0)|list', '[0]'],
  [
    'people|sum(attribute="age") ~ people|sort(attribute="age,name")|first',
    "71{'name': 'Jo', 'age': 30}",
  ],
  ['people|groupby("age")|map("first")|list', '[30, 41]'],
  ['range(7)|select("divisibleby", 3)|list ~ [0, 1, ""]|reject|list', "[0, 3, 6][0, '']"],
  [
    'range(5)|batch(2, 0)|list ~ range(5)|slice(3)|list',
    '[[0, 1], [2, 3], [4, 0]][[0, 1], [2, 3], [4]]',
  ],
  [
    '{"b": 1, "A": 2}|dictsort ~ {"b": 1, "a": 2}|dictsort(by="value") ~ {"a": 1}|items|list',
    "[('A', 2), ('b', 1)][('b', 1), ('a', 2)][('a', 1)]",
  ],
  ['missing|default("d") ~ ""|d("e", true) ~ people[0].x|default("f")', 'def'],
  [
    '[n is even, n is divisibleby 3, n is not string, missing is defined, none is none, rate is float, words is sequence, n is in [2], "a" is lower]',
    '[True, False, True, False, True, True, True, True, True]',
  ],
  [
    '[1 < n < 3, "a" in "cat", 3 not in [3], not n, n and "x", 0 or "y", [1] == [1]]',
    "[True, True, False, False, 'x', 'y', True]",
  ],
  ['"yes" if missing is defined else "no" ~ ("x" if false)', 'no'],
  [
    '["1.2.3".split(".")[:2]|join("."), "a b c".rsplit(" ", 1), "abcdef"[::-2], "abc"[-1], "abcdef"[4:1:-1], words.0]',
    "['1.2', ['a b', 'c'], 'fdb', 'c', 'edc', 'pear']",
  ],
  [
    '["v1".removeprefix("v"), "7".zfill(3), "a=b".partition("="), "xxa".lstrip("x"), "ab".startswith(("a", "c")), "-".join(words), "ab".ljust(3, ".")]',
    "['1', '007', ('a', '=', 'b'), 'a', True, 'pear-fig-Plum', 'ab.']",
  ],
  [
    '[people[0].get("x", 1), people[0].keys()|list, words.index("fig"), dict(a=1)]',
    "[1, ['name', 'age'], 1, {'a': 1}]",
  ],
  ['"ab" * 2 ~ [1] + [2] if false else (1,) ~ "a" "b"', '(1,)ab'],
])('%s', (expression, result) => {
  expect(evaluate(expression, variables)).toBe(result);
});

test.each([
  ['missing | upper', '"missing" is not defined'],
  ['words.length', '"length" is not defined'],
  ['people[0].constructor', '"constructor" is not defined'],
  ['n | toString', 'there is no filter "toString"'],
  ['n | round(digits=1)', 'there is no argument "digits"'],
  ['n n', '"n" is not expected'],
  ['(n', 'it ends too soon'],
  ['"a" + 1', "'a' is not a number"],
  ['n / 0', 'it divides by zero'],
  ['"%s %s" % n', 'too few values'],
  ['"a" * 10 ** 9', 'too large'],
  ['[[1] * 9999] * 9999', 'too large'],
  ['"%999999999d" % 1', 'too large'],
  ['range(9999) | map("center", 9999) | list', 'too large'],
  ['("a" * 9999) | replace("a", "b" * 9999)', 'too large'],
])('%s is refused', (expression, message) => {
  expect(() => evaluate(expression, variables)).toThrow(message);
});
