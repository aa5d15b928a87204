// Says what is instrumented, if asked, and what is not, always.
import { report, reportOnce } from '../base/report.js';
import type { Library, Loss, Support } from './library.js';
import type { Package } from './modules/package-file.js';
import { UNCOVERED } from './uncovered.js';

type Loaded = Pick<Package, 'name' | 'version'>;

const MEASURE = "Wrap its calls in requestEnd.measure(), as request-end's docs/legacy.md shows";

export const LOSSES: Record<Loss, string> = {
  calls: `the time of its calls will count as code.duration. ${MEASURE}`,
  routes:
    "records may lack its routes and errors. Set them with requestEnd.set('http.route', …) and requestEnd.error()",
  jobs: 'its jobs will get no line. Run each job inside requestEnd.run()',
};

export class Notices {
  /** The known clients to speak of. An app with its own SDK may have covered them itself. */
  readonly uncovered: readonly string[];
  readonly #isDebugging: boolean;

  constructor({ isDebugging, namesUncovered }: { isDebugging: boolean; namesUncovered: boolean }) {
    this.uncovered = namesUncovered ? [...UNCOVERED.keys()] : [];
    this.#isDebugging = isDebugging;
  }

  started(libraries: readonly Library[]): void {
    if (!this.#isDebugging) return;
    const names = (part: keyof Library): string =>
      libraries.flatMap((library) => (library[part] ? library.name : [])).join(', ') || 'none';
    report(`instrumented from the start: ${names('start')}.`);
    report(`instrumented if the app loads them: ${names('packages')}.`);
  }

  covered({ name, version }: Loaded, supports: readonly Support[]): void {
    if (!this.#isDebugging) return;
    const means = supports.flatMap(({ builtIn, official, patches }) => [
      ...(builtIn ? [`its own ${builtIn}`] : []),
      ...(official ? [`@opentelemetry/instrumentation-${official.name}`] : []),
      ...(patches?.length ? ['a patch'] : []),
    ]);
    reportOnce(`${name} ${version} is instrumented by ${[...new Set(means)].join(' and ')}.`);
  }

  outOfRange({ name, version }: Loaded, supports: readonly Support[], loss: Loss): void {
    const ranges = [...new Set(supports.map(({ versions }) => versions))].join(', ');
    reportOnce(
      `${name} ${version} is not instrumented, so ${LOSSES[loss]}, or use a version that is (${ranges}).`,
    );
  }

  /** For a package that no library lists. Says nothing unless it is a known client. */
  unlisted({ name, version }: Loaded): void {
    const loss = this.uncovered.includes(name) && UNCOVERED.get(name);
    if (loss) reportOnce(`${name} ${version} is not instrumented, so ${LOSSES[loss]}.`);
  }
}
