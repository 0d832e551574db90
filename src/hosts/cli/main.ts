#!/usr/bin/env node
/** Prepares Node for a short run, and then loads the command line. */
import module from 'node:module';
import {setFlagsFromString} from 'node:v8';

// From version 22.8, Node can keep the compiled code of what loads after this, for the next run.
(module as {enableCompileCache?(): unknown}).enableCompileCache?.();
// Node 20 optimises much code that a command has finished with by then, which costs a tenth of its time.
// This makes it wait for hotter code. Later versions have no such flag.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=600000');

await import('./program.js');
