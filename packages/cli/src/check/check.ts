import { ensure } from '../../../common/ensure.js';
import type { Filter } from '../engine/engine.js';
import { readUtf8, warnOfEncoding } from '../input/bytes.js';
import { readEntries } from '../input/entries.js';
import type { Input } from '../input/files.js';
import type { Entry } from '../input/reader.js';
import type { RequestRecord } from '../input/record.js';
import { emptyFileWarnings, FAULTS, skipIfFromFolder } from '../input/skipped.js';
import { warn } from '../terminal/output.js';
import { Fields } from './fields.js';
import { LongRequests } from './long-requests.js';
import { error, KEPT_FOR_EACH_RULE, type PlacedProblem, type Problem, warning } from './problem.js';
import { checkRecord } from './record.js';

/** What `check --json` prints. `errors` and `warnings` count the problems that are not listed too. */
export interface Verdict {
  records: number;
  skippedLines: number;
  errors: number;
  warnings: number;
  problems: PlacedProblem[];
}

export async function check(inputs: Input[], filter: Filter): Promise<Verdict> {
  const verdict: Verdict = { records: 0, skippedLines: 0, errors: 0, warnings: 0, problems: [] };
  const seen = new Map<string, number>();
  const fieldsByService = new Map<unknown, Fields>();
  const longRequests = new LongRequests();

  function note(problem: PlacedProblem): void {
    const kind = `${problem.level} ${problem.rule}`;
    const count = (seen.get(kind) ?? 0) + 1;
    seen.set(kind, count);
    verdict[`${problem.level}s`]++;
    if (count <= KEPT_FOR_EACH_RULE) verdict.problems.push(problem);
  }

  function problemsOf(file: string, { content, line }: Entry): Problem[] {
    if (content === 'damaged') return [error('not-json', FAULTS.damaged)];
    if (content === 'too-long') return [error('too-long', FAULTS['too-long'])];
    if (content === 'unrecognised') {
      verdict.skippedLines++;
      return [warning('not-a-record', FAULTS.unrecognised)];
    }
    if (!matches(content, filter)) return [];

    verdict.records++;
    const service = content.resource['service.name'];
    const fields = ensure(fieldsByService, service, () => new Fields());
    const place = { file, line };
    const problems = checkRecord(content);
    if (!problems.some(({ rule }) => rule === 'milliseconds'))
      longRequests.add(content.attributes, place);
    return [
      ...problems,
      ...Object.keys(content.attributes).flatMap((key) => fields.add(key, place)),
    ];
  }

  async function read(input: Input): Promise<{ name: string; records: number }> {
    const { name } = input;
    let records = 0;
    const { otherLines, isUtf8 } = await readEntries(readUtf8(input), (entry) => {
      if (typeof entry.content !== 'string') records++;
      for (const problem of problemsOf(name, entry))
        note({ file: name, line: entry.line, ...problem });
    });
    verdict.skippedLines += otherLines;
    if (!isUtf8) warnOfEncoding(input);
    return { name, records };
  }

  const files = [];
  for (const input of inputs)
    files.push(await read(input).catch((error) => skipIfFromFolder(input, error)));
  for (const message of emptyFileWarnings(files.filter((file) => file !== undefined)))
    warn(message);

  const { problems, count } = longRequests.verdict();
  problems.forEach(note);
  if (problems[0]) verdict[`${problems[0].level}s`] += count - problems.length;

  const order = inputs.map(({ name }) => name);
  verdict.problems.sort((a, b) => order.indexOf(a.file) - order.indexOf(b.file) || a.line - b.line);
  return verdict;
}

function matches(
  { time, attributes, resource }: RequestRecord,
  { since, until, service, route }: Filter,
): boolean {
  const label = attributes['http.route'] || attributes['request.name'] || attributes['url.path'];
  // A record with no time stays in, so that its lack is reported.
  const isOutside =
    time !== undefined && (time < (since ?? -Infinity) || time >= (until ?? Infinity));
  return (
    !isOutside &&
    (service === undefined || resource['service.name'] === service) &&
    (route === undefined || label === route)
  );
}
