// The built server uses dist/import-worker.js instead.
import { tsImport } from 'tsx/esm/api';

export default (await tsImport('./import-worker.ts', import.meta.url)).default;
