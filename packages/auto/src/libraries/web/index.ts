import type { Library } from '../../instrument/library.js';
import { connect } from './connect.js';
import { EXPRESS, ROUTER } from './express/express.js';
import { fastify } from './fastify.js';
import { graphql } from './graphql.js';
import { hapi } from './hapi.js';
import { hono } from './hono.js';
import { koa } from './koa.js';
import { nestjs } from './nestjs.js';
import { restify } from './restify.js';
import { socketIo } from './socket-io/socket-io.js';
import { trpc } from './trpc.js';

export const WEB: readonly Library[] = [
  EXPRESS,
  ROUTER,
  connect,
  fastify,
  graphql,
  hapi,
  hono,
  koa,
  nestjs,
  restify,
  socketIo,
  trpc,
];
