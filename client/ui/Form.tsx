import type { ReactNode } from 'react';

interface FormProps {
  onSubmit: () => void;
  id?: string;
  children: ReactNode;
}

/** A form that stays on the page, and keeps its submission from any form around it. */
export function Form({ onSubmit, id, children }: FormProps): ReactNode {
  return (
    <form
      id={id}
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
