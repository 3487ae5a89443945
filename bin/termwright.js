#!/usr/bin/env node
/**
 * Starts the command line under a Node that can run it. SQLite's binding needs Node-API 10 and crashes an older
 * Node outright, so on Node 20 the work is handed to the newer Node that is installed as an optional dependency.
 */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const NEEDED_NODE_API = 10;

const self = fileURLToPath(import.meta.url);
const built = join(dirname(self), '../out/main/cli.js');
// A checkout that has not been built runs from its source.
const entry = existsSync(built) ? built : join(dirname(self), '../src-main/cli/main.ts');

function fail(message) {
  console.error(`termwright: ${message}`);
  process.exit(1);
}

function bundledNode() {
  try {
    const folder = dirname(module.createRequire(self).resolve('node/package.json'));
    return ['bin/node.exe', 'bin/node'].map((name) => join(folder, name)).find((path) => existsSync(path));
  } catch {
    return undefined;
  }
}

function handOver(node) {
  const child = spawn(node, [self, ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, TERMWRIGHT_LAUNCHED: '1' },
  });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  // On Windows the console tells the child itself, and kill() would end it without a chance to finish.
  for (const signal of signals) process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  child.on('error', (error) =>
    fail(`${node} could not be started (${error.code}). Install Termwright again.`),
  );
  child.on('exit', (status, signal) => {
    if (status === null) fail(`The program was stopped by ${signal}.`);
    process.exit(status);
  });
}

const launched = Boolean(process.env.TERMWRIGHT_LAUNCHED);
const capable =
  Number(process.versions.napi) >= NEEDED_NODE_API && (entry === built || process.features.typescript);

if (capable) {
  // Threads take the cache from the environment.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(pathToFileURL(entry).href).catch((error) =>
    fail(
      `The installation is incomplete (${error.message.split('\n')[0]}). Run "npm ci", or install Termwright again.`,
    ),
  );
} else {
  const node = !launched && bundledNode();
  if (node) handOver(node);
  else
    fail(
      `Node ${process.versions.node} is too old, and the bundled one is missing. Use Node 24, or install again with optional dependencies.`,
    );
}
