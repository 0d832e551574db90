// The families of sphinx-design's `sd-` classes that follow a pattern. The rest are in design.css.

const colors = 'primary secondary success info warning danger light muted dark white black';
const steps = ['0rem', '0.25rem', '0.5rem', '1rem', '1.5rem', '3rem'];
const screens = {sm: 576, md: 768, lg: 992, xl: 1200};
const sides = {
  '': [''],
  t: ['-top'],
  b: ['-bottom'],
  l: ['-left'],
  r: ['-right'],
  x: ['-left', '-right'],
  y: ['-top', '-bottom'],
};
const sizes = {25: '25%', 50: '50%', 75: '75%', 100: '100%', auto: 'auto'};
const named = (...values) => Object.fromEntries(values.map((value) => [value, value]));

/** A class wins over the styles of any component, as Infima's own utilities do. */
const rule = (name, declarations) =>
  `.sd-${name}{${declarations.map((declaration) => `${declaration}!important`).join(';')}}`;

/** A class `sd-<prefix>-<key>` for each of `values`, which sets all of `properties`. */
const family = (prefix, properties, values) =>
  Object.entries(values).map(([key, value]) =>
    rule(
      `${prefix}-${key}`,
      [properties].flat().map((property) => `${property}:${value}`),
    ),
  );

const spacing = (prefix, property, values) =>
  Object.entries(sides).flatMap(([side, suffixes]) =>
    family(
      prefix + side,
      suffixes.map((suffix) => property + suffix),
      values,
    ),
  );

const borders = ['', '-top', '-bottom', '-left', '-right'].flatMap((side) =>
  family(
    `border${side}`,
    `border${side}`,
    steps.map((_, width) => `${width}px solid var(--ifm-color-emphasis-300)`),
  ),
);

const responsive = (screen) => [
  ...family(
    `d${screen}`,
    'display',
    named('none', 'inline', 'inline-block', 'block', 'grid', 'flex', 'inline-flex'),
  ),
  ...['row', 'column'].map((way) =>
    rule(`d${screen}-flex-${way}`, ['display:flex', `flex-direction:${way}`]),
  ),
  ...family(`g${screen}`, ['--sd-gutter-x', '--sd-gutter-y'], steps),
  ...family(`gx${screen}`, '--sd-gutter-x', steps),
  ...family(`gy${screen}`, '--sd-gutter-y', steps),
];

function colored(name) {
  const fill = `var(--sd-color-${name})`;
  const onFill = `var(--sd-color-${name}-text)`;
  const ink = `var(--sd-color-${name}-ink,${fill})`;
  return [
    rule(`bg-${name}`, [`background-color:${fill}`]),
    rule(`bg-text-${name}`, [`color:${onFill}`]),
    rule(`text-${name}`, [`color:${ink}`]),
    rule(`outline-${name}`, [`border:1px solid ${ink}`]),
    `.sd-btn-${name},.sd-btn-outline-${name}{--myst-fill:${fill};--myst-on-fill:${onFill};--myst-ink:${ink}}`,
  ];
}

export const designClasses = [
  ...spacing('p', 'padding', steps),
  ...spacing('m', 'margin', {...steps, auto: 'auto'}),
  ...family('w', 'width', sizes),
  ...family('h', 'height', sizes),
  ...borders,
  ...family('rounded', 'border-radius', {
    ...['0', '0.2rem', '0.3rem', '0.5rem'],
    pill: '50rem',
    circle: '50%',
  }),
  ...family('shadow', 'box-shadow', {
    none: 'none',
    sm: 'var(--ifm-global-shadow-lw)',
    md: 'var(--ifm-global-shadow-md)',
    lg: 'var(--ifm-global-shadow-tl)',
  }),
  ...family('text', 'text-align', named('left', 'right', 'center', 'justify')),
  ...family('text', 'text-transform', named('lowercase', 'uppercase', 'capitalize')),
  ...family('text', 'white-space', {wrap: 'normal', nowrap: 'nowrap'}),
  ...family('text', 'color', named('transparent')),
  ...family('text-decoration', 'text-decoration', named('none')),
  ...family('bg', 'background-color', named('transparent')),
  ...family('outline', 'border-color', named('transparent')),
  ...family('font', 'font-style', named('italic')),
  ...family('font-weight', 'font-weight', {
    light: 300,
    ...named('lighter', 'normal', 'bold', 'bolder'),
  }),
  ...family('fs', 'font-size', {
    1: 'clamp(1.75rem,5vw,2.5rem)',
    2: 'clamp(1.6rem,4vw,2rem)',
    3: 'clamp(1.45rem,3.5vw,1.75rem)',
    4: 'clamp(1.35rem,3vw,1.5rem)',
    5: '1.25rem',
    6: '1rem',
  }),
  ...family('align-major', 'justify-content', {
    start: 'flex-start',
    end: 'flex-end',
    center: 'center',
    justify: 'space-between',
    spaced: 'space-evenly',
  }),
  ...family('align-minor', 'align-items', {
    start: 'flex-start',
    end: 'flex-end',
    ...named('center', 'stretch'),
  }),
  ...family('avatar', ['width', 'height'], {
    xs: '1rem',
    sm: '3rem',
    md: '5rem',
    lg: '7rem',
    xl: '10rem',
    ...named('inherit', 'initial'),
  }),
  ...colors.split(' ').flatMap(colored),
  ...responsive(''),
  ...Object.entries(screens).map(
    ([screen, width]) => `@media (min-width:${width}px){${responsive(`-${screen}`).join('')}}`,
  ),
].join('\n');
