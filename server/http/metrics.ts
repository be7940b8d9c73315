import { createServer, type Server } from 'node:http';
import express from 'express';
import { collectDefaultMetrics, type Registry } from 'prom-client';

/** A server of its own, so that no proxy in front of the app makes the metrics public. */
export function metricsServer(registry: Registry): Server {
  collectDefaultMetrics({ register: registry });
  return createServer(
    express().get('/metrics', async (_request, response) => {
      response.type(registry.contentType).send(await registry.metrics());
    }),
  );
}
