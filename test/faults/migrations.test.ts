import { readFileSync } from 'node:fs';
import { PrismaBetterSqlite3 } from '@prisma/adapter-better-sqlite3';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as glue from '@prisma/schema-engine-wasm/schema_engine_bg';
import { beforeAll, describe, expect, it } from 'vitest';
import { POSTGRES, PROVIDERS, startServer, type TestDatabase } from '../support/server.ts';
import { testDatabase, testServer } from '../support/server-fixtures.ts';

const SCHEMA = readFileSync(new URL('../../prisma/schema.prisma', import.meta.url), 'utf8');

const CATALOGUE = `
  SELECT concat_ws(' ', table_name, column_name, data_type, datetime_precision, is_nullable, column_default) AS line
  FROM information_schema.columns WHERE table_schema = 'public'
  UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
  UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace
  ORDER BY line`;

async function migrated(provider) {
  const database = await testDatabase(provider);
  await (await testServer({ database })).stop();
  return database;
}

/** The SQL that Prisma would write to get to the schema, from the database or from nothing. */
async function sqlToSchema({ provider, url }: TestDatabase, from: 'database' | 'nothing'): Promise<string> {
  const content = SCHEMA.replace('"sqlite"', `"${provider}"`);
  const files = [{ path: 'schema.prisma', content }];
  const adapter =
    provider === 'sqlite'
      ? new PrismaBetterSqlite3({ url })
      : new PrismaPg({ connectionString: url, idleTimeoutMillis: 1 });
  const engine = await glue.SchemaEngine.new(
    { datamodels: [['schema.prisma', content]] },
    () => {},
    bindMigrationAwareSqlAdapterFactory(adapter),
  );
  const { stdout } = await engine.diff({
    from: from === 'nothing' ? { tag: 'empty' } : { tag: 'schemaDatasource', files, configDir: '.' },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  return stdout.trim();
}

describe('the migrations match the schema', () => {
  beforeAll(async () => {
    const wasm = new URL(
      '../../node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm',
      import.meta.url,
    );
    const { instance } = await WebAssembly.instantiate(readFileSync(wasm), { './schema_engine_bg.js': glue });
    glue.__wbg_set_wasm(instance.exports);
    (instance.exports.__wbindgen_start as () => void)();
  });

  it('on sqlite', async () => {
    const database = await migrated('sqlite');
    expect(await sqlToSchema(database, 'database')).toBe('-- This is an empty migration.');
    await database.query('DROP INDEX "Stream_wakeAt_idx"');
    expect(await sqlToSchema(database, 'database')).toContain('CREATE INDEX "Stream_wakeAt_idx"');
  });

  // This engine cannot read a PostgreSQL database, so PostgreSQL compares the two.
  it.runIf(POSTGRES)('on postgresql', async () => {
    const [ours, prismas] = [await migrated('postgresql'), await testDatabase('postgresql')];
    await prismas.query(await sqlToSchema(prismas, 'nothing'));
    expect(await ours.query(CATALOGUE)).toEqual(await prismas.query(CATALOGUE));
  });
});

describe.each(PROVIDERS)('a %s database', (provider) => {
  it.each([
    [`INSERT INTO "Migration" VALUES ('9999_future', 'x')`, /newer version/],
    [`UPDATE "Migration" SET checksum = 'x'`, /another migration/],
  ])('is refused, untouched, after %s', async (change, message) => {
    const database = await migrated(provider);
    await database.query(change);
    const contents = async () =>
      provider === 'sqlite'
        ? readFileSync(database.file, 'hex')
        : database.query('SELECT * FROM "Migration"');
    const before = await contents();
    await expect(startServer({ database })).rejects.toThrow(message);
    expect(await contents()).toEqual(before);
  });
});
