import type {Loader, LoaderContext} from './compile.js' with {'resolution-mode': 'import'};

/** The loader that replaces `@docusaurus/mdx-loader`. The plugin's state reaches it through its options. */
export default function mystLoader(this: LoaderContext, source: string): void {
  const done = this.async();
  const {load} = this.getOptions() as {load: Loader};
  load(this, source).then((code) => done(null, code), done);
}
