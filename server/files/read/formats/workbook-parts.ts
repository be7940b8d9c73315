// How the parts of an XLSX file refer to one another, and to cells.
import { posix } from 'node:path';
import { columnIndex } from '../../../../shared/files/choices.ts';
import { damaged, walkXml, type Archive } from './archive.ts';

export type Xml = Uint8Array[] | undefined;

export interface Part {
  id?: string;
  type?: string;
  path: string;
}

/** Visits each part that the one at `path` refers to. */
export function walkRelated(files: Archive, path: string, visit: (part: Part) => void): void {
  const { dir, base } = posix.parse(path);
  walkXml(files.get(posix.join(dir, '_rels', `${base}.rels`)), {
    open: (_, attribute) =>
      visit({
        id: attribute('Id'),
        type: attribute('Type')?.split('/').at(-1),
        path: posix
          .resolve('/', dir, attribute('Target') ?? '')
          .slice(1)
          .toLowerCase(),
      }),
  });
}

export function addressOf(reference: string): { row: number; column: number } {
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) throw damaged();
  return { row: Number(row), column: columnIndex(letters) };
}

export function unescaped(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .trim();
}
