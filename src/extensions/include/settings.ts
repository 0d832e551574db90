import {convention} from '../../base/settings/setting.js';

export const settings = {
  imagesFromIncludedFile: convention(
    false,
    'An included file has `relative-images` unless it says otherwise.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
