import { oneLine } from '../../../shared/text/names.ts';

const LONGEST_STEM = 80;

/** A name that every file system takes, and that keeps the letters of any script. */
export function fileName(stem: string, extension: string): string {
  const plain = oneLine(stem.replace(/[\\/:*?"<>|%\p{Cf}]/gu, ' ')).replace(/^[. ]+/, '');
  const short = plain.slice(0, LONGEST_STEM).replace(/\p{Cs}/gu, '');
  return `${short.replace(/[. ]+$/, '') || 'Evenhand'}.${extension}`;
}
