import { expect, test } from 'vitest';
import { blog, hot, stuck } from './blog';
import { cli, log, times } from './support';

const name = log(blog);
async function text(args, columns = 80) {
  const { stdout, stderr } = await cli(['report', ...args], { env: { COLUMNS: String(columns) } });
  expect(stderr).toBe('');
  return stdout;
}

test('a dozen findings, many routes and exceptions', async () => {
  await expect(await text([name])).toMatchFileSnapshot('report-long.txt');
});

test.each([40, 80, 120])(
  'at %i columns it fits, and ends on what to fix first',
  async (columns) => {
    const lines = (await text([name], columns)).trimEnd().split('\n');
    expect(lines.length).toBeLessThanOrEqual(90);
    expect(lines.filter((line) => line.length > columns)).toEqual([]);
    expect(lines.slice(-24).join('\n')).toMatch(
      /^Fix first\n {2}1\. N\+1 .*articles: (?!.*\n\n)/ms,
    );
  },
);

test('--top prints that many of everything in full', async () => {
  const all = await text([name, '--top', '30']);
  expect(all.match(/ at stake\n/g)).toHaveLength(12);
  expect(all).toContain('GET /api/sitemap: ');
  expect(all).toMatch(/Calls overlapped, .* db took 9\d\d ms\./s);
  expect(all).not.toMatch(/left out|shows all/);
});

test('a stuck request is named at the top, and is the first to fix', async () => {
  const all = await text([log([...blog, ...stuck])], 120);
  expect(all.split('\n')[1]).toMatch(/^Stuck: shop: GET \/spin/);
  expect(all).toMatch(/Fix first\n {2}1\. Stuck request in .*\/spin.*walk at tree\.js:8/s);
});

test.each([
  ['code that ran', { code: 0.3 }, true],
  ['a wait with no span', { code: 0.3, 'request.loop.idle': 0.299 }, false],
  ['code too short to profile', { code: 0.002 }, false],
  ['calls', { code: 0.03, calls: { 'db.select': [1, 0.2] } }, false],
  ['code with a profile', hot(0.3, 'money', 'page.js:3'), false],
])('whether it says how to get a profile of %s', async (_, fields, says) => {
  expect((await text([log(times(3, () => fields))])).includes('REQUEST_END_PROFILE')).toBe(says);
});

test.each([
  [{ code: 0.4 }, 'The rest of code is waiting'],
  [{ code: 0.01, calls: { 'db.select': [1, 0.2] } }, 'some was spent while a call was open'],
])('CPU time that does not add up to code is explained: %j', async (fields, note) => {
  const records = times(3, () => ({ ...hot(0.1, 'money', 'page.js:3'), ...fields }));
  expect(await text([log(records)])).toContain(note);
});
