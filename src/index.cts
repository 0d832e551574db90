/**
 * The entry that a site's config loads. Docusaurus loads it through jiti, which cannot load the
 * unified packages, so it is CommonJS and reaches everything else through a native `import()`.
 */
import fs from 'node:fs';
import path from 'node:path';
import type {SidebarItem} from './hosts/docusaurus/sidebar-item.js' with {
  'resolution-mode': 'import',
};
import type {SidebarArguments} from './hosts/docusaurus/sidebar.js' with {
  'resolution-mode': 'import',
};
import type {Options} from './hosts/registry.js' with {'resolution-mode': 'import'};

export {defineDirective, defineExtension, defineRole} from './core/extension/define.cjs';
export type {
  Declared,
  DeclaredSettings,
  DeclaredWarnings,
  PageState,
  Settings,
} from './base/declarations.js' with {'resolution-mode': 'import'};
export type {
  Context,
  Directive,
  DirectiveSpec,
  Extension,
  FolderFacts,
  PageFacts,
  Role,
  RoleSpec,
} from './core/extension/index.js' with {'resolution-mode': 'import'};
export type {Options};

/** The plugin. Docusaurus calls it; a site only names it in `plugins`. */
export default async function myst(context: object, options?: unknown): Promise<{name: string}> {
  const {createPlugin} = await import('./hosts/docusaurus/plugin.js');
  return createPlugin(context as Parameters<typeof createPlugin>[0], options as Options);
}

/** For the docs plugin's option of the same name: makes the sidebar from toctrees. */
export async function sidebarItemsGenerator(args: SidebarArguments): Promise<SidebarItem[]> {
  const {generateSidebar} = await import('./hosts/docusaurus/sidebar.js');
  return generateSidebar(args);
}

/** Tells `docusaurus swizzle` which components there are, and that each is safe to swizzle. */
export function getSwizzleConfig(): unknown {
  return JSON.parse(fs.readFileSync(path.join(__dirname, 'swizzle.json'), 'utf8'));
}
