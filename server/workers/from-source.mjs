// A worker cannot load TypeScript by itself. The built server uses dist/worker.js instead.
import { tsImport } from 'tsx/esm/api';

export default (await tsImport('./worker.ts', import.meta.url)).default;
