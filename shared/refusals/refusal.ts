import type { ParametersOf } from '../language/parameters.ts';
import type { ErrorCode, Fault } from '../protocol/errors.ts';
import { allRefusals, type Refusals } from './all.ts';
import { wordRefusal } from './wording.ts';

const REFUSALS = allRefusals();

/** A key, followed by the parameters that its words take and any others that a program may want. */
export type Reason = {
  [Key in keyof Refusals]: Refusals[Key][1] extends `${string}{${string}`
    ? [key: Key, params: ParametersOf<Refusals[Key][1]> & Record<string, unknown>]
    : [key: Key];
}[keyof Refusals];

/** A request that is turned down. The catalogues in this folder give each key its code and its words. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: ErrorCode;
  readonly key: keyof Refusals;
  readonly params?: object;

  constructor(...[key, params]: Reason) {
    super(wordRefusal(key, params));
    this.code = REFUSALS[key][0];
    this.key = key;
    this.params = params;
  }

  toFault(): Fault {
    return { code: this.code, message: this.message, key: this.key, params: this.params };
  }
}
