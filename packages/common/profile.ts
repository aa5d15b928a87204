// What a processor and the parts of `auto` that look into the running thread ask of each other.
// They may be of different releases, and meet under the keys PROFILER and EMERGENCIES. Times are ms.

/** Garbage collection and a throttled CPU make shorter stalls on any route. */
export const MIN_STALL_MS = 20;

/** Where a request's code ran most. Work outside the app's own functions has only `via`. */
export interface Hot {
  readonly name?: string;
  readonly site?: string;
  readonly via?: string;
  readonly ms: number;
}

export interface Profile {
  readonly hot: Hot | undefined;
  /** By `app`, `node`, `gc`, `other` or package. */
  readonly msByPlace: ReadonlyMap<string, number>;
}

/** A processor, as the profiler sees it. An `Owner` stands for one open request. */
export interface Client<Owner extends object> {
  /** Is given an OpenTelemetry context. */
  ownerOf(context: unknown): Owner | undefined;
  /** Whether the stretch that has just ended was spent at a breakpoint. */
  wasPaused(ms: number): boolean;
  stalled(ms: number, owner: Owner | undefined): void;
}

export interface Profiler<Owner extends object = object> {
  /** Comes as each request begins. Returns false if it is not profiling for this client. */
  serve(client: Client<Owner>): boolean;
  /** Tells of a stall that is under way, and returns the profile of a request that ran for long enough. */
  finish(owner: Owner): Profile | undefined;
}

/** What a processor cannot learn without Node. The request that is meant is the active one. */
export interface Emergencies {
  /** A request that holds the event loop for this long is stuck. With 0, none is. */
  readonly heldMs: number;
  /** Nothing has caught this. */
  threw(error: unknown): void;
  /** Comes now and then, with the time `sinceLast`, while the event loop does not turn. */
  held(code: Hot, sinceLast: number): void;
  /** A signal is about to end the process. */
  killed(): void;
}
