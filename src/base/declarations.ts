/**
 * The types that grow with each extension. An extension adds its names to them by declaration merging:
 *
 *     declare module '../../base/declarations.js' {
 *       interface DeclaredSettings extends Declared<typeof settings> {}
 *     }
 */
import type {coreSettings} from './settings/core.js';
import type {coreWarnings} from './warnings/core.js';

/** Lets an interface extend the type of an object. */
export type Declared<Declarations> = Declarations;

export interface DeclaredSettings extends Declared<typeof coreSettings> {}

export interface DeclaredWarnings extends Declared<typeof coreWarnings> {}

/** What earlier directives of the page have left for later ones. Add to it by declaration merging. */
export interface PageState {
  /** The domain of names that are written without one, in the place of `primaryDomain`. */
  domain?: string;
}

/** The value of every setting. */
export type Settings = {[Name in keyof DeclaredSettings]: DeclaredSettings[Name]['initial']};

type ConventionName = {
  [Name in keyof DeclaredSettings]: DeclaredSettings[Name]['scope'] extends 'convention'
    ? Name
    : never;
}[keyof DeclaredSettings];

/** The settings that a user can give. */
export type UserSettings = Omit<Settings, ConventionName>;
