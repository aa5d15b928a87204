import type { Library } from '../../instrument/library.js';
import { connect } from './connect.js';
import { EXPRESS, ROUTER } from './express/express.js';
import { fastify } from './fastify.js';
import { astro } from './full-stack/astro.js';
import { h3 } from './full-stack/h3.js';
import { reactRouter } from './full-stack/react-router.js';
import { sveltekit } from './full-stack/sveltekit.js';
import { vueRouter } from './full-stack/vue-router.js';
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
  astro,
  connect,
  fastify,
  graphql,
  h3,
  hapi,
  hono,
  koa,
  nestjs,
  reactRouter,
  restify,
  socketIo,
  sveltekit,
  trpc,
  vueRouter,
];
