/**
 * Loaded before every thread, this gives a Linux process the file rules of Windows. An open file can be neither
 * deleted nor renamed. A virus scanner holds every file for the first two attempts to rename it. `access` knows
 * nothing of access control lists, which forbid writing to whatever has "denied" in its name. Reading a file fails
 * for as long as there is one beside it that ends in ".held".
 */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import Database from 'better-sqlite3';

// Loads the binding of the real system.
new Database(':memory:').close();
Object.defineProperty(process, 'platform', { value: 'win32' });

function refuse(code, path) {
  throw Object.assign(new Error(`${code}: ${path}`), { code, path, syscall: 'shim' });
}

function isOpen(path) {
  return fs.readdirSync('/proc/self/fd').some((descriptor) => {
    try {
      return `${fs.readlinkSync(`/proc/self/fd/${descriptor}`)}/`.startsWith(`${path}/`);
    } catch {
      return false;
    }
  });
}

function before(name, check) {
  const real = fs[name];
  fs[name] = (...inputs) => (check(...inputs), real(...inputs));
}

const renames = new Map();
before('renameSync', (from, to) => {
  if (isOpen(from) || isOpen(to)) refuse('EBUSY', from);
  if (renames.set(from, (renames.get(from) ?? 0) + 1).get(from) <= 2) refuse('EPERM', from);
});
before('rmSync', (path) => isOpen(path) && refuse('EBUSY', path));
before(
  'openSync',
  (path, flags = 'r') => flags !== 'r' && /denied[^/]*$/.test(path) && refuse('EPERM', path),
);
before(
  'readFileSync',
  (path) => typeof path === 'string' && fs.existsSync(`${path}.held`) && refuse('EBUSY', path),
);
syncBuiltinESMExports();
