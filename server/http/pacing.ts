import type { RequestHandler } from 'express';

/** Most of a request's work is in callbacks that no slice of time could measure, so they are counted instead. */
const REQUESTS_PER_TURN = 16;

/** When a lecture hall joins in one instant, those who are playing are served in between. */
export function paceRequests(): RequestHandler {
  const waiting: (() => void)[] = [];
  let admitted = 0;

  function admit(next: () => void): void {
    if (admitted++ === 0) setImmediate(beginTurn);
    next();
  }

  function beginTurn(): void {
    admitted = 0;
    waiting.splice(0, REQUESTS_PER_TURN).forEach(admit);
  }

  return (_request, _response, next) => {
    if (admitted < REQUESTS_PER_TURN) admit(next);
    else waiting.push(next);
  };
}
