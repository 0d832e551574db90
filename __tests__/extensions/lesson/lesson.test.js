import {fence, query} from '../../support/query.js';

const lesson = (source, options) =>
  query(source, {sphinxExtensions: ['sphinx_lesson'], ...options});

test('a box has its own title or the usual one, and a solution is folded', () => {
  const page = lesson(
    fence('{prereq}', 'Clay.') +
      fence('{challenge} Throw *it*', 'Go.', '', fence('{solution}', 'So.')),
  );
  expect(page.text).toBe('Prerequisites Clay. Throw it Go. SolutionSo.');
  expect(page.texts('details summary')).toEqual(['Solution']);
  expect(page.ids).toEqual(['prerequisites-0', 'exercise-0', 'solution-0']);
  expect(page.warnings).toEqual([]);
});

test("other projects keep sphinx-exercise's numbered exercises", () => {
  expect(query(fence('{exercise}', 'Go.')).text).toBe('Exercise 1 Go.');
});

test("Jekyll's marks make boxes of quotes and code", () => {
  const page = lesson(`> ## Throw
> Go.
> > ## Answer
> > So.
> {: .solution}
{: .challenge}

~~~
done
~~~
{: .output}

> Plain.
{: .unheard-of}
`);
  expect(page.components.Admonition.map(({className}) => className)).toEqual([
    'myst-lesson-exercise',
    'myst-lesson-solution',
    'myst-lesson-output',
  ]);
  expect(page.text).toBe('Throw Go. AnswerSo. Output done Plain. {: .unheard-of}');
});

describe('exerciselist', () => {
  const files = {
    'part/one.md': `# One\n\n## Aside\n\n${[
      fence(
        '{exercise} Throw',
        '(inner)=',
        'See [two](two.md), [above](#aside), {doc}`two` and {ref}`nowhere`.[^1] ![Pot](pot.png)',
        '',
        fence('{solution}', 'So.'),
      ),
      fence('{exercise} Secret', ':class: exerciselist-exclude', 'No.'),
      fence('{discussion} Why', 'Talk.'),
    ].join('')}\n[^1]: Note.`,
    'part/two.md': '# Two',
    'part/pot.png': 'x',
  };

  test('repeats the exercises, whose links and images still work', () => {
    const page = lesson(fence('{exerciselist}'), {files});
    expect(page.text).toBe('One part/one.md Throw See two, above, Two and nowhere. SolutionSo.');
    expect(page.links).toEqual([
      'part/one.md -> /part/one#exercise-0',
      'two -> /part/two',
      'above -> /part/one#aside',
      'Two -> /part/two',
    ]);
    expect(page.attributes('img', 'src')).toEqual(['part/pot.png']);
    expect(page.ids).toEqual([]);
    expect(page.warnings).toEqual(['part/one.md:7 xref_missing']);
  });

  test('lists other classes when asked', () => {
    expect(lesson(fence('{exerciselist}', ':include: discussion'), {files}).text).toBe(
      'One part/one.md Why Talk.',
    );
  });
});
