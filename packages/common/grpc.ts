/** The names of gRPC's statuses, by code. */
const STATUSES = `OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS
  PERMISSION_DENIED RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE UNIMPLEMENTED INTERNAL
  UNAVAILABLE DATA_LOSS UNAUTHENTICATED`.split(/\s+/);

/** The conventions count only six statuses as a server's errors. */
const NOT_THE_CLIENTS =
  /^(?:OK|UNKNOWN|DEADLINE_EXCEEDED|UNIMPLEMENTED|INTERNAL|UNAVAILABLE|DATA_LOSS)$/;

/** Whether a status, by its code or its name, is like HTTP's 4xx. */
export function isGrpcClientError(status: unknown): boolean {
  const name = STATUSES[Number(status)] ?? String(status);
  return STATUSES.includes(name) && !NOT_THE_CLIENTS.test(name);
}
