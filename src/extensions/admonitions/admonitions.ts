import {classNames, component, paragraph, subject} from '../../base/tree/build.js';
import {wordsIn} from '../../base/tree/walk.js';
import {defineDirective, type DirectiveSpec, type Search} from '../../core/extension/index.js';

const kinds = {
  attention: 'Something the reader must not miss.',
  caution: 'Something to be careful about.',
  danger: 'Something that can do harm.',
  error: 'Something that is wrong.',
  hint: 'A nudge in the right direction.',
  important: 'Something that matters more than the text around it.',
  note: 'Something worth knowing.',
  seealso: 'Where to read more.',
  tip: 'A better way to do something.',
  warning: 'Something that can go wrong.',
};

/** Docusaurus's own kinds, which a class may name too. */
const docusaurusKinds: Record<string, string> = {info: 'important', success: 'tip'};

function admonition(name: string, description: string, titled: boolean): DirectiveSpec {
  return defineDirective({
    name,
    description,
    ...(titled && {argument: {description: 'The title.'}}),
    options: {class: 'classes', open: 'flag', icon: 'flag', collapsible: ['', 'open', 'closed']},
    run({options, body, parseArgument, parseBody}, {settings, warn}) {
      const classes = options.class?.split(' ') ?? [];
      const styled = classes
        .map((one) => (Object.hasOwn(docusaurusKinds, one) ? docusaurusKinds[one]! : one))
        .find((one) => Object.hasOwn(kinds, one));
      const folds = classes.includes('dropdown') || classes.includes('toggle');
      const startsOpen =
        options.open ||
        classes.includes('toggle-shown') ||
        /^(open)?$/.test(options.collapsible ?? 'closed');
      const argument = parseArgument();
      if (name === 'admonition' && argument.length === 0 && settings.admonitionNeedsTitle) {
        warn('directive_parse', 'directive "admonition": it needs a title as its argument');
      }
      const isBody = name !== 'admonition' && body.value.trim() === '' && argument.length > 0;
      const title = isBody ? [] : argument;
      const props = {
        kind: styled ?? name,
        className: classNames(...classes.filter((one) => one !== 'dropdown' && one !== 'toggle')),
        collapsible: folds || (options.open ?? options.collapsible) !== undefined || undefined,
        open: startsOpen || undefined,
        icon: options.icon,
      };
      // A class changes the look of a named admonition, not what it is called.
      const keepsName = styled && name !== 'admonition' && title.length === 0;
      const heading = keepsName ? component('Admonition/Title', {kind: name}) : title;
      const box = component('Admonition', props, isBody ? paragraph(argument) : parseBody(), {
        title: heading,
      });
      return subject(box, {title: wordsIn(title)});
    },
  });
}

const named = (titled: boolean): DirectiveSpec[] =>
  Object.entries(kinds).map(([name, description]) => admonition(name, description, titled));

export const admonitionDirectives = [
  admonition(
    'admonition',
    'A box with a title. A kind among its classes gives it that look.',
    true,
  ),
  ...named(true),
];

/** The named kinds as Sphinx has them, where text on the opening line starts the body. */
export const untitledAdmonitions = named(false);

/** The untitled form of a named admonition, where that applies and no other directive has taken its name. */
export function findUntitled(
  name: string,
  {settings, markup, declared}: Search<DirectiveSpec>,
): DirectiveSpec | undefined {
  if (markup === 'myst' && settings.admonitionArgument === 'title') return undefined;
  const spec = declared(name);
  return spec && admonitionDirectives.includes(spec)
    ? untitledAdmonitions.find((one) => one.name === spec.name)
    : undefined;
}
