// Finds the app's own lines in a stack. Where a line may not be what made the call, there is none.
import { attempt } from '../../../common/attempt.js';
import { createLocator, type Origin } from '../../../common/origin.js';
import { isAbsolute, toPath } from '../../../common/paths.js';
import type { Frame, Trail } from '../../../common/stacks.js';
import { framesOf, type Stack, siteTools } from './stack.js';

/** The site and two callers. */
const MAX_LINES = 3;
/** Prisma takes dozens of asynchronous steps from the app's `await` to its driver. */
const MAX_STEPS = 200;
/** Beyond these, the app only passed control on, with `next()` or the like. */
const DISPATCHER =
  /^(?:express|router|connect|koa|koa-compose|koa-router|@koa\/router|hono|fastify|h3|@hapi\/hapi|@trpc\/server|graphql|@graphql-tools\/executor|dataloader)$/;
/** Beyond these, the app only gave back a connection for which another call was waiting. */
const HAND_OVER = /(?:^|\.)_?(?:release\w*|pulseQueue|dispense)\b/;

/** Such as `src/orders.js:42`, innermost first. */
export function linesOf(stack: Stack): string[] {
  // The app's `Error.prepareStackTrace` may throw.
  const lines = attempt(() => linesAlong(stack)) ?? [];
  return lines.length === 0 && stack.waitedAt ? linesOf(stack.waitedAt) : lines;
}

/** A lazy query starts in a later task than the app's `await`, so its own stack ends too soon. */
function linesAlong(stack: Stack): string[] {
  const frames = framesOf(stack.error);
  // The app may have a span processor of its own around ours.
  const start = frames.findIndex(({ name }) => name.endsWith('startSpan'));
  if (start < 0) return [];
  const locate = createLocator(frames[0]?.script ?? '');
  const originOf = (frame: Frame): Origin =>
    frame.script === frames[0]?.script
      ? { kind: 'ours' }
      : (siteTools()?.originOf(frame) ?? locate(frame.script, frame.line, frame.column));

  let lines = appLines(frames.slice(start + 1), originOf);
  if (lines || stack.waitedAt) return lines ?? [];
  siteTools()?.missedSite();
  let step: Trail | undefined = stack.earlier;
  for (let steps = 0; !lines && step && steps < MAX_STEPS; steps++, step = step.earlier) {
    lines = appLines(framesOf(step.error), originOf);
  }
  return lines ?? [];
}

/** Returns nothing if the frames run out before they settle the matter. */
function appLines(frames: Frame[], originOf: (frame: Frame) => Origin): string[] | undefined {
  const lines = new Set<string>();
  for (const [index, frame] of frames.entries()) {
    const origin = originOf(frame);
    // What publishes on a channel is a library, which a bundle has made look like the app.
    const publishes = lines.size === 0 && frames[index - 1]?.script === 'node:diagnostics_channel';
    const isOver =
      origin.kind === 'app'
        ? publishes || lines.add(`${origin.file}:${origin.line}`).size === MAX_LINES
        : endsSearch(frame, origin);
    if (isOver) return [...lines];
  }
  return lines.size > 0 ? [...lines] : undefined;
}

function endsSearch({ name, script }: Frame, origin: Origin): boolean {
  if (origin.kind === 'unknown' && isAbsolute(toPath(script))) return true;
  return (origin.kind === 'package' && DISPATCHER.test(origin.name)) || HAND_OVER.test(name);
}
