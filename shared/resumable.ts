/**
 * Work that may take long, as a generator. Each bare `yield` is a point at which a server can break off, serve
 * others, and go on later. See server/hub/slices.ts.
 */
export type Resumable<Result> = Generator<undefined, Result, unknown>;

/** Does the work without a break. */
export function finish<Result>(work: Resumable<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Like `map`, with the chance of a break after each entry. */
export function* mapResumably<Entry, Result>(
  entries: readonly Entry[],
  convert: (entry: Entry, place: number) => Result,
): Resumable<Result[]> {
  const results: Result[] = [];
  for (const entry of entries) {
    results.push(convert(entry, results.length));
    yield;
  }
  return results;
}
