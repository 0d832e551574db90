/** Runs on every page of the site, so it only listens, and loads the rest when there is a need. */
import type {ClientModule} from '@docusaurus/types';
import './myst.css';
import './standard.css';
import './design.css';
import './extensions.css';
// Written by scripts/design-classes.mjs.
import './design-classes.css';

/** A link that covers a card has no place of its own for a preview to point at. */
const previewed = 'a[data-myst-preview]:not(.sd-stretched-link)';

function onEnter({target}: Event): void {
  const link = target instanceof Element && target.closest<HTMLAnchorElement>(previewed);
  // A reader who is offline, or on a page from before a deployment, just gets no preview.
  if (link) import('./preview').then(({preview}) => preview(link)).catch(() => {});
}

if (typeof document !== 'undefined') {
  document.addEventListener(
    'pointerover',
    (event) => event.pointerType !== 'touch' && onEnter(event),
  );
  document.addEventListener('focusin', onEnter);
}

export const onRouteDidUpdate: ClientModule['onRouteDidUpdate'] = ({
  location,
  previousLocation,
}) => {
  // Choosing a tab can change the query string, and must not bring back the tab of the hash.
  const queryOnly =
    previousLocation?.pathname === location.pathname &&
    previousLocation.hash === location.hash &&
    previousLocation.search !== location.search;
  if (
    location.hash &&
    !queryOnly &&
    document.querySelector('.myst-anchor, .myst-dropdown, .myst-tabs')
  ) {
    import('./reveal').then(({reveal}) => reveal(location.hash)).catch(() => {});
  }
};
