import { createContext, type ReactNode } from 'react';

/** What a surrounding screen adds to every `Page` inside it. */
export interface Chrome {
  /** Beside the logo. */
  tools?: ReactNode;
  /** Above the title, unless the page has its own. */
  eyebrow?: ReactNode;
  /** Below the title. */
  banners?: ReactNode;
}

export const ChromeContext = createContext<Chrome>({});
