import type { Context } from '../../../shared/files/read/context.ts';
import { readJsonInstances, type ReadInstance } from './formats/json.ts';
import type { Source } from './source.ts';

const EXPORT_START = /^\s*\{\s*"title":\s*"(?:[^"\\]|\\.){0,1000}",\s*"phase":/;

export async function readInstances(source: Source, context: Context): Promise<ReadInstance[]> {
  const isJson = source.format === 'json';
  const isExport = EXPORT_START.test(source.text) && !source.text.includes('"agents":');
  if (isJson && !isExport) return readJsonInstances(source.text, context.options.name);
  // The command line starts sooner for JSON without these.
  if (isJson)
    return [{ instance: (await import('./exports/record.ts')).recordedInstance(source.text, context) }];
  const [{ readTable }, { instanceReader }, { OWN_INSTANCE }] = await Promise.all([
    import('./reader.ts'),
    import('./values/values.ts'),
    import('./exports/sheet-readers.ts'),
  ]);
  return [{ instance: readTable(source, instanceReader, OWN_INSTANCE, context) }];
}
