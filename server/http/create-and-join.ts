// The routes that need no token: creating, and joining by code.
import { Router, type Request } from 'express';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { z } from 'zod';
import { nameSchema } from '../../shared/division/schemas.ts';
import { Refusal } from '../../shared/refusals/refusal.ts';
import type { Service } from '../hub/service.ts';
import { checkJson } from '../input/check-json.ts';
import { RATES, SERVER_LIMITS } from '../input/limits.ts';
import { Rate } from '../input/rates.ts';
import { parse } from '../input/parse.ts';
import { hashToken, isSameSecret, newCode, readCode, tokenFor } from '../access/tokens.ts';
import { senderOf } from './addresses.ts';
import type { Bodies } from './bodies.ts';
import type { Context } from './context.ts';
import { bearerOf, retryKeySchema } from './credentials.ts';

const HOUR_SECONDS = 3600;

export const joinSchema = z.object({ name: nameSchema, key: retryKeySchema });

export function createRoutes({ services, settings }: Context, bodies: Bodies): Router {
  const { createKey, createLimit } = settings;
  const wrongKeys = new Rate(RATES.wrongKeys, 'wrongKeys');
  const creations = new Rate({ points: createLimit, duration: HOUR_SECONDS }, 'creations');

  async function requireKey(request: Request): Promise<void> {
    if (createKey === undefined) return;
    const given = request.get('X-Create-Key');
    if (!given) throw new Refusal('keyNeeded');
    await wrongKeys.requireUnspent(senderOf(request));
    if (isSameSecret(given, createKey)) return;
    await wrongKeys.spend(senderOf(request));
    throw new Refusal('wrongKey');
  }

  const router = Router();
  for (const [name, service] of Object.entries(services)) {
    router.post(`/${name}`, async (request, response) => {
      await requireKey(request);
      if (createLimit > 0) await creations.spend(senderOf(request));
      const json = await bodies.bytes(request, response, 'request', SERVER_LIMITS.messageBytes);
      const plan = await checkJson({ name: service.check, json });
      for (;;) {
        const code = newCode();
        const ticket = { code, hostToken: tokenFor(code) };
        if (await service.create(plan, ticket)) return void response.status(201).json(ticket);
      }
    });
  }
  return router;
}

export function joinRoutes({ directory }: Context, bodies: Bodies): Router {
  const wrongCodes = new Rate(RATES.wrongCodes, 'wrongCodes');
  const found = new RateLimiterMemory({ points: 1, duration: 12 * HOUR_SECONDS });

  /**
   * An address that has guessed too often is refused right codes too, or it could go on guessing. Codes that it
   * has used before still work, so one guesser cannot lock out a lecture hall.
   */
  async function lookUp(request: Request<{ code: string }>): Promise<{ code: string; service: Service }> {
    const sender = senderOf(request);
    const code = readCode(request.params.code);
    const isKnown = (await found.get(`${sender} ${code}`)) !== null;
    if (!isKnown) await wrongCodes.requireUnspent(sender);
    const service = await directory.serviceFor(code);
    if (!code || !service) {
      await wrongCodes.spend(sender);
      throw new Refusal('noSuchCode');
    }
    if (!isKnown) await found.penalty(`${sender} ${code}`);
    return { code, service };
  }

  return Router()
    .get('/join/:code', async (request, response) => {
      const { code, service } = await lookUp(request);
      response.json({ kind: service.kind, code, ...(await service.door(code)) });
    })
    .post('/join/:code', async (request, response) => {
      const body = await bodies.json(request, response);
      const { name, key } = parse(joinSchema, body);
      const { code, service } = await lookUp(request);
      const bearer = bearerOf(request);
      const token = tokenFor(code, key, 'joined');
      const joiner = { name, tokenHash: hashToken(token), bearerHash: bearer && hashToken(bearer), body };
      response
        .status(201)
        .json({ kind: service.kind, code, seatId: await service.join(code, joiner), token });
    });
}
