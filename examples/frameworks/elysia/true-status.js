import { Elysia, ElysiaCustomStatusResponse } from 'elysia';

/** The OpenTelemetry plugin reads only `set.status`, so keep that in step with the response. */
export const trueStatus = new Elysia({ name: 'true-status' })
  .onAfterHandle({ as: 'global' }, ({ responseValue, set }) => {
    // A Response of 200 gives way to `set.status`.
    if (responseValue instanceof Response && responseValue.status !== 200) {
      set.status = responseValue.status;
    }
  })
  // Having any error hook also makes the plugin end the span of an unknown path.
  .onError({ as: 'global' }, ({ error, set }) => {
    if (error instanceof ElysiaCustomStatusResponse) set.status = error.code;
  });
