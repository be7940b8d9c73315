// The built server uses dist/check-worker.js instead.
import { tsImport } from 'tsx/esm/api';

export default (await tsImport('./check-worker.ts', import.meta.url)).default;
