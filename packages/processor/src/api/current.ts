import { sharedFaults } from '../faults.js';
import { activeMember } from '../request/members.js';
import type { Request } from '../request/request.js';

/** Runs `action` if there is an open request here. Nothing it throws reaches the app. */
export function withRequest<T>(method: string, action: (request: Request) => T): T | undefined {
  try {
    const request = activeMember()?.request;
    return request && !request.ended ? action(request) : undefined;
  } catch (error) {
    sharedFaults.report(method, `requestEnd.${method}() was ignored.`, error);
    return undefined;
  }
}
