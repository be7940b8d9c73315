import { fileURLToPath } from 'node:url';

// tsx adds a query to the address of a module that it loads for a worker or for the build.
const isBundled = !new URL(import.meta.url).pathname.endsWith('.ts');

/** This file runs from server/app/ or, bundled, from dist/. */
function inPackage(path: string): string {
  return fileURLToPath(new URL(`${isBundled ? '..' : '../..'}/${path}`, import.meta.url));
}

export const MANIFEST_FILE = inPackage('package.json');
export const CLIENT_FOLDER = inPackage('dist/client');
export const MIGRATIONS_FOLDER = inPackage('prisma/migrations');
export const TRANSLATIONS_FOLDER = inPackage('shared/translations');
export const COMPACT_WORKER_FILE = inPackage(
  isBundled ? 'dist/compact-worker.js' : 'server/store/compact-worker.mjs',
);
export const SQLITE_WORKER_FILE = inPackage(
  isBundled ? 'dist/sqlite-worker.js' : 'server/store/sqlite-worker.mjs',
);
export const CHECK_WORKER_FILE = inPackage(
  isBundled ? 'dist/check-worker.js' : 'server/input/check-from-source.mjs',
);
export const EXPORT_WORKER_FILE = inPackage(
  isBundled ? 'dist/export-worker.js' : 'server/files/export-from-source.mjs',
);
export const WORKER_FILE = inPackage(isBundled ? 'dist/worker.js' : 'server/workers/from-source.mjs');
