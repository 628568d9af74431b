#!/usr/bin/env node
// Package managers link a command before the build has run, so the file that they link cannot be in dist.
import '../dist/cli.js';
