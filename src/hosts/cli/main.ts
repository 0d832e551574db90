#!/usr/bin/env node
import module from 'node:module';

// From version 22.8, Node can keep the compiled code of what loads after this, for the next run.
(module as {enableCompileCache?(): unknown}).enableCompileCache?.();
await import('./program.js');
