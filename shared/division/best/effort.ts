const STEPS_BETWEEN_CHECKS = 200_000;

export type Halt = 'time-limit' | 'stopped';

export interface Limits {
  timeLimitMs?: number;
  shouldStop?: () => boolean;
}

/**
 * Counts work in steps of about one multiplication each. Searches budget by steps so that results
 * repeat; the clock and the caller can only halt them.
 */
export class Effort {
  steps = 0;
  halt: Halt | undefined;
  private nextCheck = 0;
  private readonly deadline: number;

  constructor(
    private readonly limits: Limits = {},
    private readonly onCheck?: () => void,
  ) {
    this.deadline = performance.now() + (limits.timeLimitMs ?? Infinity);
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps >= this.nextCheck) this.check();
  }

  check(): void {
    this.nextCheck = this.steps + STEPS_BETWEEN_CHECKS;
    if (this.halt) return;
    this.onCheck?.();
    if (this.limits.shouldStop?.()) this.halt = 'stopped';
    else if (performance.now() >= this.deadline) this.halt = 'time-limit';
  }

  /** Whether work may go on, given a budget that ends at step `end`. */
  before(end: number): boolean {
    return this.halt === undefined && this.steps < end;
  }
}
