// The comments on the cells of an XLSX sheet. Excel calls the older kind notes, and the newer threaded comments.
import { BadFile } from '../../../../shared/files/read/faults.ts';
import { addComment, type Sheet } from '../../../../shared/files/read/sheet.ts';
import { walkXml, type Archive } from './archive.ts';
import { addressOf, unescaped, walkRelated, type Xml } from './workbook-parts.ts';

/** By the reference of their cell. */
function commentsIn(xml: Xml, element: string, textElement: string): Map<string, string> {
  const comments = new Map<string, string>();
  let [reference, comment] = ['', ''];
  walkXml(xml, {
    open: (name, attribute) => {
      if (name === element) [reference, comment] = [attribute('ref') ?? '', ''];
    },
    close: (name, text) => {
      if (name === textElement) comment += text;
      if (name === element) comments.set(reference, `${comments.get(reference) ?? ''} ${comment}`);
    },
  });
  return comments;
}

/** Puts the comments on their rows, for the sheet at `path`. */
export function commentReader(files: Archive): (sheet: Sheet, path: string) => Sheet {
  // A part that many sheets refer to is read once.
  const unread = new Map(files);
  return (sheet, path) => {
    const parts: Record<string, Xml> = {};
    try {
      walkRelated(files, path, (part) => {
        if (part.type !== 'comments' && part.type !== 'threadedComment') return;
        parts[part.type] ??= unread.get(part.path);
        unread.delete(part.path);
      });
      // A thread is also stored as a note, behind a paragraph of advice for older programs.
      const comments = new Map([
        ...commentsIn(parts.comments, 'comment', 't'),
        ...commentsIn(parts.threadedComment, 'threadedComment', 'text'),
      ]);
      const rows = new Map(comments.size > 0 ? sheet.rows.map((row) => [row.number, row]) : []);
      for (const [reference, comment] of comments) {
        const row = rows.get(addressOf(reference.split(':')[0]).row);
        if (row) addComment(row, unescaped(comment));
      }
      return sheet;
    } catch (error) {
      if (error instanceof BadFile) return { ...sheet, hasDamagedComments: true };
      throw error;
    }
  };
}
