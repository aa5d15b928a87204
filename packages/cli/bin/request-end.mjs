#!/usr/bin/env node
// Not built, so that a package manager can link the command before `dist` exists.
import '../dist/main.mjs';
