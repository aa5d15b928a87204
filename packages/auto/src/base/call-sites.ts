/** The frames under `top`, which must be running, whoever formats the app's stacks. */
export function callSitesBelow(
  top: (...args: never[]) => unknown,
  depth: number,
): NodeJS.CallSite[] {
  const { stackTraceLimit, prepareStackTrace } = Error;
  const holder: { stack?: unknown } = {};
  // These fail quietly where `Error` is frozen.
  Reflect.set(Error, 'stackTraceLimit', depth);
  Reflect.set(Error, 'prepareStackTrace', (_: Error, sites: unknown) => sites);
  Error.captureStackTrace(holder, top);
  const { stack } = holder;
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  return Array.isArray(stack) ? stack : [];
}
