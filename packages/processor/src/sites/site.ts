// Finds the app's own line in a stack. Where that line may not be what made the call, there is none.
import { isAbsolute, relativeToApp } from '../../../common/paths.js';
import { type Frame, parseFrame } from './frame.js';
import { framesOf, type Stack } from './stack.js';

const MAX_LENGTH = 300;

/** Beyond these, the app only passed control on, with `next()` or the like. */
const DISPATCHER =
  /\/node_modules\/(?:express|router|connect|koa|koa-compose|koa-router|@koa\/router|hono|fastify|h3|@hapi\/hapi|@trpc\/server|graphql|@graphql-tools\/executor|dataloader)\//;
/** Beyond these, the app only gave back a connection for which another call was waiting. */
const HAND_OVER = /(?:^|\.)_?(?:release\w*|pulseQueue|dispense)\b/;
/** Our own packages, where they are linked from a checkout and so not under node_modules. */
const OWN_PACKAGE = /^(.*\/)(?:processor|auto|cli)\/dist\//;
/** Bundles that frameworks write, and the client that Prisma generates. */
const BUILD_OUTPUT = /\/\.(?:next|output|nuxt|svelte-kit)\/|\/runtime\/(?:client|library)\.m?js$/;
/** A file this long, or a line this wide, is a bundle. */
const MAX_LINE = 10_000;
const MAX_COLUMN = 1000;

/** `src/orders.js:42` */
export function siteOf(stack: Stack): string | undefined {
  const frame = appFrame(stack) ?? (stack.waitedAt && appFrame(stack.waitedAt));
  const file = frame && relativeToApp(frame.file);
  return file && file.length < MAX_LENGTH ? `${file}:${frame.line}` : undefined;
}

function appFrame(stack: Stack): Frame | undefined {
  const lines = framesOf(stack);
  const own = lines.slice(0, 2).map(parseFrame).find(Boolean)?.file;
  if (own === undefined) return undefined;
  const checkout = OWN_PACKAGE.exec(own)?.[1];
  const isOurs = (file: string): boolean =>
    file === own || (checkout !== undefined && OWN_PACKAGE.exec(file)?.[1] === checkout);

  // The app may have a span processor of its own around ours.
  const start = lines.findIndex((line) => line.includes('startSpan '));
  if (start < 0) return undefined;
  let callee: Frame | undefined;
  for (const line of lines.slice(start + 1)) {
    const frame = parseFrame(line);
    if (!frame) continue;
    const { file, name } = frame;
    if (isAbsolute(file) && !file.includes('/node_modules/') && !isOurs(file)) {
      return isBundled(frame, callee) ? undefined : frame;
    }
    if (DISPATCHER.test(file) || HAND_OVER.test(name)) return undefined;
    callee = frame;
  }
  return undefined;
}

/** In a bundle without source maps, a library's lines look like the app's. */
function isBundled({ file, line, column }: Frame, callee: Frame | undefined): boolean {
  const publishes = callee?.file === 'node:diagnostics_channel';
  return publishes || line > MAX_LINE || column > MAX_COLUMN || BUILD_OUTPUT.test(file);
}
