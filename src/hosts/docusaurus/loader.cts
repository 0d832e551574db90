import type {Loader, LoaderContext} from './compile.js' with {'resolution-mode': 'import'};

/** Stands where `@docusaurus/mdx-loader` stood. The plugin's own state comes with the options. */
export default function mystLoader(this: LoaderContext, source: string): void {
  const done = this.async();
  const {load} = this.getOptions() as {load: Loader};
  load(this, source).then((code) => done(null, code), done);
}
