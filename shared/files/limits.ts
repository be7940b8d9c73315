/** What one file can hold. docs/files.md lists these. */
export const FILE_LIMITS = {
  bytes: 8 * 2 ** 20,
  /** `evenhand solve` takes more than the server does, since JSON Lines hold many instances. */
  commandLineJsonBytes: 256 * 2 ** 20,
  /** An XLSX file is a zip archive; this is the most that it may unpack to. */
  unpackedBytes: 40 * 2 ** 20,
  /** A long table of 100 people and 1,000 goods, with room for titles and gaps. */
  rows: 110_000,
  sheets: 100,
  columns: 256,
  cells: 1_000_000,
  /** Objects and lists. The largest instance has about 200,000. */
  jsonEntries: 500_000,
  calendarEvents: 20_000,
  /** How often one calendar event may occur. */
  repeats: 400,
} as const;
