/** Opens the dropdowns and tabs around the target of a link, and scrolls to it. */
import {targetOf} from './targets';

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** Docusaurus's `Details` has a state of its own, which the `open` attribute does not change. */
const closed = 'details:not([open]), details[data-collapsed="true"], [role="tabpanel"][hidden]';

function open(container: HTMLElement): void {
  if (container instanceof HTMLDetailsElement) {
    if (container.dataset.collapsed) container.querySelector('summary')?.click();
    else container.open = true;
    return;
  }
  const panels = container.parentElement!.querySelectorAll(':scope > [role="tabpanel"]');
  const tabs = container.closest('.tabs-container')?.querySelector('[role="tablist"]');
  tabs?.querySelectorAll<HTMLElement>('[role="tab"]')[[...panels].indexOf(container)]?.click();
}

function closedAround(target: Element): HTMLElement[] {
  const container = target.parentElement?.closest<HTMLElement>(closed);
  return container ? [...closedAround(container), container] : [];
}

export async function reveal(hash: string): Promise<void> {
  // After hydration, Tabs mounts again and goes to the tab that the reader chose last time.
  await nextFrame();
  await nextFrame();
  const target = targetOf(document, hash);
  const containers = target ? closedAround(target) : [];
  if (containers.length === 0) return;

  containers.forEach(open);
  // Details starts to slide open a frame after it has rendered.
  for (let frame = 0; frame < 3; frame++) await nextFrame();
  const animations = containers[0]!.getAnimations({subtree: true});
  const slides = animations.filter((animation) => animation instanceof CSSTransition);
  await Promise.allSettled(slides.map((slide) => slide.finished));
  target?.scrollIntoView();
}
