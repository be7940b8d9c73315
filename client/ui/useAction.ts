import { useCallback, useState } from 'react';

export interface Action {
  /** Resolves to whether the work succeeded. What it throws becomes `error`. */
  run: (work: () => Promise<unknown>) => Promise<boolean>;
  busy: boolean;
  error: string | undefined;
}

/** The state of something that a button sets off. */
export function useAction(): Action {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  const run = useCallback(async (work: () => Promise<unknown>) => {
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
      return true;
    } catch (fault) {
      setState({ busy: false, error: fault instanceof Error ? fault.message : String(fault) });
      return false;
    }
  }, []);
  return { run, busy: state.busy, error: state.error };
}
