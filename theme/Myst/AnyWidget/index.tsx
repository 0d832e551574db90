import React, {useEffect, useRef, useState, type ReactNode} from 'react';
import clsx from 'clsx';

export interface Props {
  /** The URL of the widget's module. */
  readonly src: string;
  /** The URL of its style sheet. */
  readonly href?: string;
  /** Its first state, as JSON. */
  readonly model: string;
  readonly className?: string;
}

type Listener = () => void;

/** The part of anywidget's model that needs no kernel. */
function createModel(json: string) {
  const state = new Map<string, unknown>(Object.entries(JSON.parse(json)));
  let listeners: [event: string, listener: Listener][] = [];
  return {
    get: (key: string) => state.get(key),
    set(key: string, value: unknown) {
      if (Object.is(state.get(key), value)) return;
      state.set(key, value);
      for (const [event, listener] of [...listeners])
        if (event === 'change' || event === `change:${key}`) listener();
    },
    on: (event: string, listener: Listener) => void listeners.push([event, listener]),
    off(event?: string, listener?: Listener) {
      listeners = listeners.filter(([a, b]) => a !== (event ?? a) || b !== (listener ?? b));
    },
    save_changes() {},
    send() {},
  };
}

/** Gives what the widget's hooks return, which may be functions that clean up. */
async function start({src, href, model: json}: Props, root: ShadowRoot): Promise<unknown[]> {
  const el = document.createElement('div');
  root.replaceChildren(el);
  if (href) root.append(Object.assign(document.createElement('link'), {rel: 'stylesheet', href}));
  const url = new URL(src, document.baseURI).href;
  const module = await import(/* webpackIgnore: true */ url);
  const exported = module.default ?? module;
  const widget = typeof exported === 'function' ? await exported() : exported;
  const model = createModel(json);
  return [await widget.initialize?.({model}), await widget.render?.({model, el})];
}

/** An anywidget module, run in a shadow root so that its styles and the page's stay apart. */
export default function MystAnyWidget({src, href, model, className}: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [fault, setFault] = useState<string>();

  useEffect(() => {
    const root = host.current!.shadowRoot ?? host.current!.attachShadow({mode: 'open'});
    const started = start({src, href, model}, root).catch((error) => {
      setFault(String(error));
      return [];
    });
    return () =>
      void started.then((all) => all.forEach((one) => typeof one === 'function' && one()));
  }, [src, href, model]);

  return (
    <div className={clsx('myst-anywidget margin-bottom--md', className)}>
      <div ref={host} />
      {fault && <samp role="alert">{fault}</samp>}
    </div>
  );
}
