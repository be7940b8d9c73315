import { promisify } from 'node:util';
import express, { type Request, type Response } from 'express';
import { Refusal } from '../../shared/refusals/refusal.ts';
import { inMegabytes, RATES, SERVER_LIMITS } from '../input/limits.ts';
import { Rate, RateRefusal } from '../input/rates.ts';
import { readJson } from '../input/parse.ts';
import { senderOf } from './addresses.ts';

const BUSY_WAIT_MS = 2000;

function tooLarge(noun: string, limit: number): Refusal {
  return new Refusal('bodyTooLarge', { noun, limit: inMegabytes(limit) });
}

/** Reads request bodies, within limits on each one, on each address, and on all that are in memory at once. */
export class Bodies {
  readonly #uploads = new Rate(RATES.uploadedBytes, 'uploads');
  readonly #heldBy = new Map<string, number>();
  #held = 0;

  async bytes(request: Request, response: Response, noun: string, limit: number): Promise<Buffer> {
    const length = Number(request.get('Content-Length') ?? (request.get('Transfer-Encoding') ? limit : 0));
    if (length > limit) throw tooLarge(noun, limit);
    if (length > SERVER_LIMITS.smallBodyBytes) {
      this.#hold(senderOf(request), length, response);
      await this.#uploads.spend(senderOf(request), length);
    }
    const read = promisify(express.raw({ type: () => true, limit, inflate: false }));
    await read(request, response).catch((error: Error & { type?: string }) => {
      throw error.type === 'entity.too.large' ? tooLarge(noun, limit) : error;
    });
    return (request.body as Buffer | undefined) ?? Buffer.alloc(0);
  }

  async json(request: Request, response: Response): Promise<unknown> {
    return readJson(await this.bytes(request, response, 'request', SERVER_LIMITS.smallBodyBytes));
  }

  /** One address gets half of the room, so that its slow uploads cannot shut out everyone else's. */
  #hold(sender: string, length: number, response: Response): void {
    const room = SERVER_LIMITS.bodyBytesAtOnce;
    if (this.#held + length > room || (this.#heldBy.get(sender) ?? 0) + length > room / 2) {
      throw new RateRefusal('busyWithUploads', BUSY_WAIT_MS);
    }
    const count = (bytes: number): void => {
      const own = (this.#heldBy.get(sender) ?? 0) + bytes;
      this.#held += bytes;
      if (own > 0) this.#heldBy.set(sender, own);
      else this.#heldBy.delete(sender);
    };
    if (response.closed) return;
    count(length);
    response.once('close', () => count(-length));
  }
}
