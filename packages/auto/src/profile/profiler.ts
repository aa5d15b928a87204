// Gives each sample to the request whose turn it fell in, and tells the processor of long turns.

import { ensure } from '../../../common/ensure.js';
import { PROFILER } from '../../../common/keys.js';
import { type Client, MIN_STALL_MS, type Profile, type Profiler } from '../../../common/profile.js';
import { createSlot } from '../../../common/slot.js';
import { report } from '../base/report.js';
import { originOf, sharpenSites } from '../sources/index.js';
import type { Contexts } from './around-with.js';
import { type Frame, type Place, placeOf } from './place.js';
import { MIN_PROFILE_MS, Run } from './run.js';
import { isOverheard, Sampler, type StackNode } from './sampler.js';
import { type Turn, Turns } from './turns.js';

const TICK_MS = 1000;
/** Sampling an idle thread takes 3% of a core, but a new start has its price too: see `Sampler`. */
const MAX_IDLE_MS = 300_000;

/** Node's part of running the async hooks that we have turned on. */
const HOOKS = /^node:internal\/(?:async|promise)_hooks$/;
const HOOK = /Hook|^emit|AsyncContext$/;
const OURS = { kind: 'ours' } as const;

const globals = globalThis as { [PROFILER]?: Profiler };

/** Offers a profiler to the processors of this thread. Returns the function that withdraws it. */
export function offerProfiler(findContexts: () => Contexts | undefined): () => void {
  const profiler = new RequestProfiler(findContexts);
  globals[PROFILER] ??= profiler;
  const restoreSites = sharpenSites(() => findContexts()?.active());
  return () => {
    restoreSites();
    profiler.withdraw();
    if (globals[PROFILER] === profiler) delete globals[PROFILER];
  };
}

class RequestProfiler implements Profiler {
  /** The first processor to see a request. */
  #client: Client<object> | undefined;
  #turns: Turns<object> | undefined;
  #sampler: Sampler | undefined;
  #timer: NodeJS.Timeout | undefined;
  /** It has failed, or been withdrawn. */
  #isOff = false;
  readonly #runs = createSlot<Run>();
  /** The requests' turns since the last cut, in order. */
  #uncut: { readonly run: Run; readonly from: number; readonly to: number }[] = [];
  /** How long it is since a request began, or ran for long enough to be sampled. */
  #idleMs = 0;

  constructor(private readonly findContexts: () => Contexts | undefined) {}

  serve(client: Client<object>): boolean {
    this.#client ??= client;
    if (client !== this.#client) return false;
    this.#idleMs = 0;
    if (!this.#sampler && !this.#isOff) this.#safely(() => this.#start(client));
    return !this.#isOff;
  }

  finish(owner: object): Profile | undefined {
    this.#turns?.release(owner);
    const run = this.#runs.get(owner);
    if (!run) return undefined;
    const isLong = run.ms >= MIN_PROFILE_MS;
    if (isLong && this.#uncut.some((turn) => turn.run === run)) {
      this.#turns?.aside(() => this.#cut());
    }
    run.isOver = true;
    return isLong ? run.profile() : undefined;
  }

  withdraw(): void {
    this.#isOff = true;
    this.#stop();
  }

  #stop(): void {
    const sampler = this.#sampler;
    this.#sampler = undefined;
    this.#uncut = [];
    clearInterval(this.#timer);
    if (this.#turns) this.#turns.isOn = false;
    sampler?.stop();
  }

  #start(client: Client<object>): void {
    const contexts = this.findContexts();
    if (!contexts) throw new Error('no context manager is registered');
    this.#sampler = new Sampler();
    this.#turns ??= new Turns(contexts, client.ownerOf, (turn) => this.#turnEnded(turn));
    this.#turns.isOn = true;
    this.#timer = setInterval(() => this.#turns?.aside(() => this.#tick()), TICK_MS).unref();
  }

  #tick(): void {
    this.#cut();
    this.#idleMs += TICK_MS;
    const stops = this.#idleMs > MAX_IDLE_MS && !isOverheard();
    this.#safely(() => (stops ? this.#stop() : this.#sampler?.renewAnchor()));
  }

  #turnEnded({ owner, from, to }: Turn<object>): void {
    const ms = to - from;
    const isLong = ms >= MIN_STALL_MS;
    if (isLong && this.#client?.wasPaused(ms)) return;
    if (owner) {
      const run = ensure(this.#runs, owner, () => new Run());
      run.ms += ms;
      this.#uncut.push({ run, from, to });
      if (ms >= MIN_PROFILE_MS) this.#idleMs = 0;
    }
    // A long turn with few samples is one in which the system took the CPU away, garbage was
    // collected, or our own hooks ran.
    if (isLong && this.#cut(from, to) >= MIN_STALL_MS) this.#client?.stalled(ms, owner);
  }

  /** Shares out the samples. Returns for how long code ran between `from` and `to`. */
  #cut(from = 0, to = 0): number {
    const turns = this.#uncut;
    this.#uncut = [];
    const places = new Map<StackNode, Place | undefined>();
    let next = 0;
    let sampled = 0;
    this.#safely(() =>
      this.#sampler?.cut((at, ms, stack) => {
        while ((turns[next]?.to ?? at) < at) next++;
        const turn = turns[next];
        const run = turn && at >= turn.from && !turn.run.isOver ? turn.run : undefined;
        const isAsked = at >= from && at <= to;
        if (!run && !isAsked) return;
        if (!places.has(stack)) places.set(stack, placeOf(framesOf(stack)));
        const place = places.get(stack);
        if (!place) return;
        if (isAsked && place.where !== 'gc') sampled += ms;
        run?.add(place, ms);
      }),
    );
    return sampled;
  }

  #safely(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (this.#isOff) return;
      report(`cannot profile, so lines will name no slow function. ${String(error)}`);
      this.#safely(() => this.withdraw());
    }
  }
}

function* framesOf(stack: StackNode): Iterable<Frame> {
  for (let node: StackNode | undefined = stack; node; node = node.caller) {
    const { functionName, url, lineNumber, columnNumber } = node.frame;
    const origin =
      HOOKS.test(url) && HOOK.test(functionName)
        ? OURS
        : originOf(url, lineNumber + 1, columnNumber + 1);
    yield { name: functionName, origin };
  }
}
