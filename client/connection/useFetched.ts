import { useEffect, useState } from 'react';
import { Refusal } from '../../shared/session/errors.ts';

export interface Fetched<Reply> {
  reply?: Reply;
  refusal?: Refusal;
  retry: () => void;
}

/** Runs `load`, which must keep its identity between renders, and again whenever it changes. */
export function useFetched<Reply>(load: () => Promise<Reply>): Fetched<Reply> {
  const [settled, setSettled] = useState<{ load: typeof load; reply?: Reply; refusal?: Refusal }>();
  const current = settled?.load === load ? settled : undefined;
  const waiting = !current;
  useEffect(() => {
    if (!waiting) return undefined;
    let wanted = true;
    load().then(
      (reply) => wanted && setSettled({ load, reply }),
      (fault: unknown) => {
        const refusal = fault instanceof Refusal ? fault : new Refusal('unavailable', String(fault));
        if (wanted) setSettled({ load, refusal });
      },
    );
    return () => {
      wanted = false;
    };
  }, [load, waiting]);
  return { reply: current?.reply, refusal: current?.refusal, retry: () => setSettled(undefined) };
}
