import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Plugin } from 'vite';
import { createExecutor, type GraphQLRequest } from './executor.ts';

/** Serves POST /graphql from Vite's server. Each request says how long to delay it. */
export function graphqlServer(): Plugin {
  return {
    name: 'tasks-graphql',
    configureServer({ middlewares }) {
      const execute = createExecutor();
      middlewares.use('/graphql', (request, response) => {
        const reply = (status: number, body: unknown): void => {
          response
            .writeHead(status, { 'content-type': 'application/json' })
            .end(JSON.stringify(body));
        };
        json(request)
          .then(async (body) => {
            // The executor rejects a body of any other shape.
            const { latency = 0, ...operation } = body as GraphQLRequest & { latency?: number };
            await sleep(latency);
            reply(200, await execute(operation));
          })
          .catch((error: unknown) => reply(400, { errors: [{ message: String(error) }] }));
      });
    },
  };
}
