/** The box that shows where a reference leads, while the reference is hovered or focused. */
import {excerpt} from './excerpt';

/**
 * Milliseconds to wait, so that a pointer that only crosses a link, or moves from it to the box,
 * changes nothing.
 */
const delay = 250;
/** Pixels between the box and the link, and between the box and the edge of the window. */
const gap = 8;

let current: {link: HTMLAnchorElement; close(): void} | undefined;

const isWanted = (link: Element): boolean => link.matches(':hover, :focus-visible');

/** Puts the box below the link, or above it when there is not enough room below and more above. */
function place(box: HTMLElement, link: Element): void {
  const at = link.getBoundingClientRect();
  const {clientWidth, clientHeight} = document.documentElement;
  const below = clientHeight - at.bottom;
  const above = box.offsetHeight + 2 * gap > below && at.top > below;
  const start = document.dir === 'rtl' ? at.right - box.offsetWidth : at.left;
  box.style.left = `${Math.max(gap, Math.min(start, clientWidth - box.offsetWidth - gap))}px`;
  box.style.top = above ? '' : `${at.bottom + gap}px`;
  box.style.bottom = above ? `${clientHeight - at.top + gap}px` : '';
}

function show(link: HTMLAnchorElement, content: Node): void {
  const box = document.createElement('div');
  box.id = 'myst-preview';
  box.className = 'myst-preview markdown';
  box.setAttribute('role', 'tooltip');
  box.append(content);
  document.body.append(box);
  place(box, link);
  // An image that arrives later makes the box larger.
  const size = new ResizeObserver(() => place(box, link));
  size.observe(box);

  const description = link.getAttribute('aria-describedby');
  link.setAttribute('aria-describedby', box.id);
  const listeners = new AbortController();
  const options = {signal: listeners.signal, capture: true};

  function close(): void {
    if (listeners.signal.aborted) return;
    listeners.abort();
    size.disconnect();
    box.remove();
    if (description) link.setAttribute('aria-describedby', description);
    else link.removeAttribute('aria-describedby');
    current = undefined;
  }

  function closeIfLeft(): void {
    setTimeout(() => isWanted(link) || box.matches(':hover') || close(), delay);
  }

  link.addEventListener('click', close, options);
  addEventListener('popstate', close, options);
  addEventListener('keydown', (event) => event.key === 'Escape' && close(), options);
  addEventListener('pointerout', closeIfLeft, options);
  addEventListener('focusout', closeIfLeft, options);
  addEventListener('scroll', () => place(box, link), options);
  current = {link, close};
}

export async function preview(link: HTMLAnchorElement): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, delay));
  if (current?.link === link || !isWanted(link)) return;
  const content = await excerpt(new URL(link.href));
  if (!content || current?.link === link || !isWanted(link)) return;
  current?.close();
  show(link, content);
}
