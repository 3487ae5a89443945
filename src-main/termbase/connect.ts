/**
 * better-sqlite3 is written for Node-API 10. Compiled for an older runtime (Electron 33 has version 9), it aborts
 * the process when one of its objects is garbage-collected. There, and only there, they are all kept alive.
 */
import Database from 'better-sqlite3';

type Method = (this: unknown, ...inputs: unknown[]) => object;

const kept: unknown[] = [];

/** Makes a method keep its receiver and its result. A native method is read-only, so it is shadowed. */
function keepResults(owner: object, name: string, then?: (result: object) => void): void {
  const method = (owner as Record<string, Method>)[name];
  const value: Method = function (...inputs) {
    const result = method.apply(this, inputs);
    kept.push(this, result);
    then?.(result);
    return result;
  };
  Object.defineProperty(owner, name, { value });
}

export function connect(path: string, options: Database.Options): Database.Database {
  const db = new Database(path, options);
  if (Number(process.versions.napi) >= 10) return db;
  kept.push(db);
  // Every statement comes from the native handle, those of pragmas and transactions too.
  for (const symbol of Object.getOwnPropertySymbols(db)) {
    const native = Reflect.get(db, symbol) as object;
    keepResults(native, 'prepare', (statement) => keepResults(statement, 'iterate'));
    keepResults(native, 'backup');
  }
  return db;
}
