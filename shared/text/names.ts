/** One line with single spaces, as a name is kept. */
export function oneLine(text: string): string {
  return text
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** What two spellings of a name share when they differ only in case, spacing, dashes or quotation marks. */
export function looseName(name: string): string {
  return oneLine(name.normalize('NFKC'))
    .toLowerCase()
    .replace(/\p{Pd}/gu, '-')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"');
}
