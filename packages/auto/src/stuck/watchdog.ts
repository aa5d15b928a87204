// The main thread's side of the watchdog: a heartbeat, and what runs when the thread is interrupted.
import { attempt } from '../../../common/attempt.js';
import type { Emergencies } from '../../../common/profile.js';
import { callSitesBelow } from '../base/call-sites.js';
import { report } from '../base/report.js';
import { startThread } from '../base/thread.js';
import { releaseSignals } from '../process/signals.js';
import { inspectorPort } from '../profile/debugger.js';
import { type Frame, placeOf } from '../profile/place.js';
import { originOf } from '../sources/index.js';
import { isGatheringMatches, keepingGroups } from './patterns.js';
import type { WatchdogData } from './thread.js';

const KEY = 'request-end.watchdog';
const MAX_BEAT_MS = 250;
const PATIENCE_MS = 2000;
const STACK_DEPTH = 200;

/** Tells the processor when the event loop has not turned for too long. */
export function startWatchdog(processor: Emergencies): void {
  const { heldMs } = processor;
  const cell = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));
  const pulse = { beats: cell(), port: cell(), isAsked: cell() };
  const beatMs = Math.min(MAX_BEAT_MS, heldMs / 4);
  const data: WatchdogData = { pulse, beatMs, heldMs, key: KEY };
  const resourceLimits = { maxYoungGenerationSizeMb: 1 };
  // Some platforms refuse threads.
  const thread = attempt(() => startThread('watchdog-thread.cjs', data, { resourceLimits }));
  if (!thread) return;
  thread.on('error', (error) => report(`cannot watch for a stuck event loop. ${String(error)}`));
  let hasSpoken = false;

  function beat(): void {
    Atomics.add(pulse.beats, 0, 1);
    Atomics.store(pulse.port, 0, inspectorPort());
  }

  function interrupted(beats: number, ms: number, sinceLast: number): void {
    Atomics.store(pulse.isAsked, 0, 0);
    // Native code, such as `execSync`, cannot be interrupted, so the stall may be over.
    if (beats !== Atomics.load(pulse.beats, 0)) return;
    // First, since whoever reads the line may send a signal at once.
    releaseSignals();
    // The first is the watchdog's expression.
    const sites = callSitesBelow(interrupted, STACK_DEPTH).slice(1);
    // Our own code may be halfway through a line, so the watchdog first tries for a better moment.
    const mustTell = ms > heldMs + PATIENCE_MS;
    if (!isGatheringMatches(sites[0])) {
      keepingGroups(() => {
        const frames = sites
          .map(frameOf)
          .filter(({ origin }) => !mustTell || origin.kind !== 'ours');
        const place = placeOf(frames);
        if (place) processor.held({ ...place, ms }, sinceLast);
      });
    } else if (mustTell && !hasSpoken) {
      hasSpoken = true;
      const caller = sites.find((site) => site.getScriptNameOrSourceURL());
      thread?.postMessage(
        `the event loop is stuck in a regular expression, in ${caller}. No line can be written there.`,
      );
    }
  }

  Object.defineProperty(globalThis, Symbol.for(KEY), { value: interrupted });
  setInterval(beat, beatMs).unref();
  beat();
}

/** A frame that was interrupted, at the line that it has reached. */
function frameOf(site: NodeJS.CallSite): Frame {
  const script = site.getScriptNameOrSourceURL() ?? '';
  const origin = originOf(script, site.getLineNumber() ?? 0, site.getColumnNumber() ?? 0);
  const start = originOf(
    script,
    site.getEnclosingLineNumber() ?? 0,
    site.getEnclosingColumnNumber() ?? 0,
  );
  // A source map names a function only where it begins.
  const name = (start.kind === 'app' && start.name) || site.getFunctionName() || '';
  return { name, origin: origin.kind === 'app' ? { ...origin, name } : origin };
}
