import type { Context } from './context.ts';
import { decode } from './decode.ts';
import { readJsonInstances, type ReadInstance } from './json.ts';

export async function readInstances(bytes: Buffer, context: Context): Promise<ReadInstance[]> {
  return readJsonInstances(await decode(bytes, context), context.options.name);
}
