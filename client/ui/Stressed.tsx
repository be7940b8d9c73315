import type { ReactNode } from 'react';

/** A whole sentence with its figure in bold, wherever the language puts it. */
export function Stressed({ sentence, figure }: { sentence: string; figure: string }): ReactNode {
  const at = sentence.indexOf(figure);
  return (
    <>
      {sentence.slice(0, at)}
      <strong>{figure}</strong>
      {sentence.slice(at + figure.length)}
    </>
  );
}
