// node server/scripts/build.mjs [prisma|server|client]: builds one part, or all of them, into dist/.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';

const root = path.join(import.meta.dirname, '../..');
const dist = path.join(root, 'dist');
const generated = path.join(root, 'server/store/generated');
const require = createRequire(import.meta.url);

const PUBLIC_ENTRIES = { library: 'shared/library/index.ts', protocol: 'shared/protocol/index.ts' };

function runTool(packageName, command, args, env) {
  const manifest = require.resolve(`${packageName}/package.json`);
  const script = path.join(path.dirname(manifest), require(manifest).bin[command]);
  execFileSync(process.execPath, [script, ...args], {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: 'pipe',
    encoding: 'utf8',
  });
}

/** One client for each database, made again only when the schema or Prisma has changed. */
function generateClients() {
  const schema = fs.readFileSync(path.join(root, 'prisma/schema.prisma'), 'utf8');
  const stamp = `${require('prisma/package.json').version}\n${schema}`;
  const stampFile = path.join(generated, 'stamp');
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, 'utf8') === stamp) return;
  fs.rmSync(generated, { recursive: true, force: true });
  fs.mkdirSync(generated, { recursive: true });
  for (const provider of ['sqlite', 'postgresql']) {
    const file = path.join(generated, `${provider}.prisma`);
    const output = '"../server/store/generated/sqlite"';
    fs.writeFileSync(file, schema.replace('"sqlite"', `"${provider}"`).replace(output, `"./${provider}"`));
    // `generate` never runs the native engine, but would download it unless it is told of one.
    const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
    runTool('prisma', 'prisma', ['generate', '--schema', file], env);
  }
  fs.writeFileSync(stampFile, stamp);
}

function declarePublicTypes() {
  const flags = '--ignoreConfig --declaration --emitDeclarationOnly --strict --skipLibCheck --target es2023';
  const modules = '--module preserve --allowImportingTsExtensions --rootDir . --outDir dist/types';
  runTool('typescript', 'tsc', [...`${flags} ${modules}`.split(' '), ...Object.values(PUBLIC_ENTRIES)]);
}

function writeSchemas() {
  const args = ['--import', 'tsx', 'server/scripts/write-schemas.ts', path.join(dist, 'schemas')];
  execFileSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
}

async function buildServer() {
  const { build } = await import('esbuild');
  fs.mkdirSync(dist, { recursive: true });
  for (const name of fs.readdirSync(dist).filter((entry) => entry !== 'client')) {
    fs.rmSync(path.join(dist, name), { recursive: true });
  }
  // Every chunk lies directly in dist/, which server/app/paths.ts relies on.
  await build({
    absWorkingDir: root,
    entryPoints: {
      cli: 'server/cli/main.ts',
      worker: 'server/workers/worker.ts',
      'compact-worker': 'server/store/compact-worker.mjs',
      'sqlite-worker': 'server/store/sqlite-worker.mjs',
      'check-worker': 'server/input/check-worker.ts',
      'import-worker': 'server/files/import-worker.ts',
      'export-worker': 'server/files/export-worker.ts',
      ...PUBLIC_ENTRIES,
    },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
  });
  fs.chmodSync(path.join(dist, 'cli.js'), 0o755);
  declarePublicTypes();
  writeSchemas();
}

/** Compressed once here, so that a lecture hall arriving at once costs the server nothing. */
function compressAssets(folder) {
  for (const name of fs.readdirSync(folder).filter((entry) => /\.(js|css|svg)$/.test(entry))) {
    const file = path.join(folder, name);
    const bytes = fs.readFileSync(file);
    fs.writeFileSync(`${file}.gz`, gzipSync(bytes, { level: 9 }));
    fs.writeFileSync(
      `${file}.br`,
      brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
    );
  }
}

async function buildClient() {
  const { build } = await import('vite');
  process.env.NODE_ENV = 'production';
  await build({ configFile: path.join(root, 'vite.config.ts'), logLevel: 'warn' });
  compressAssets(path.join(dist, 'client/assets'));
}

const PARTS = {
  prisma: [generateClients],
  server: [generateClients, buildServer],
  client: [buildClient],
  all: [generateClients, buildServer, buildClient],
};

const part = process.argv[2] ?? 'all';
if (!Object.hasOwn(PARTS, part)) throw new Error(`Build one of: ${Object.keys(PARTS).join(', ')}`);
process.chdir(root);
for (const step of PARTS[part]) await step();
