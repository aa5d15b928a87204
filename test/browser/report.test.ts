import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { blog, stuck } from '../../packages/cli/test/blog';
import { fleet } from '../../packages/cli/test/fleet';
import { folder, hostile, json, log, record, shop, times } from '../../packages/cli/test/support';
import { troubles } from '../../packages/cli/test/troubles';

const { chromium } = createRequire(new URL('../../packages/cli/', import.meta.url))(
  'playwright-core',
);

const executablePath =
  process.env.CHROMIUM ??
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((path) => join(path, name)))
    .find(existsSync);
if (!executablePath) throw new Error('Install Chromium, or put its path in CHROMIUM.');

const browser = await chromium.launch({
  executablePath,
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
});
afterAll(() => browser.close());

/** Opens the report on `records`. The test fails if the page fetches anything or logs a fault. */
async function open(records, viewport = { width: 1200, height: 1200 }) {
  const name = `${log(records)}.html`;
  await json(['report', name.slice(0, -'.html'.length), '--html', name]);
  const address = pathToFileURL(join(folder, name)).href;

  const page = await browser.newPage({ viewport, offline: true });
  const faults = [];
  page.on('request', (request) => request.url() !== address && faults.push(request.url()));
  page.on('console', (message) => faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address);
  return page;
}

/** The pixels of a chart that have a colour, in page coordinates. */
function painted(page, section, colour) {
  return page.locator(`#${section} canvas`).evaluate((canvas, wanted) => {
    // Chromium logs a hint if the canvas itself is read more than once.
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const { data, width } = copy.getImageData(0, 0, canvas.width, canvas.height);
    const box = canvas.getBoundingClientRect();
    const points = [];
    // The legend is in the top 35 rows.
    for (let at = 35 * width * 4; at < data.length; at += 4) {
      if (wanted.every((value, channel) => data[at + channel] === value)) {
        points.push({ x: box.x + ((at / 4) % width), y: box.y + Math.floor(at / 4 / width) });
      }
    }
    return points;
  }, colour);
}

const [BLUE, ORANGE, GREEN, RED] = [
  [59, 125, 216],
  [230, 159, 0],
  [27, 158, 119],
  [209, 73, 91],
];
const cells = (page, selector) =>
  page
    .locator(`${selector} tbody tr`)
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

test('the page has the findings, the exceptions, the routes and four drawn charts', async () => {
  const page = await open(shop);
  expect(await page.locator('header').textContent()).toContain('82 requests');
  expect(await page.locator('#findings li').first().textContent()).toContain(
    'GET /orders Likely N+1',
  );
  expect(await page.locator('#exceptions li').textContent()).toContain(
    'POST /checkout CardError: 2 times',
  );
  expect((await cells(page, '#routes'))[0]).toEqual([
    'POST /checkout',
    '10',
    '2',
    '339 ms',
    '344 ms',
    '344 ms',
    '3.4 s',
  ]);

  const area = async (section, colour) => (await painted(page, section, colour)).length;
  expect(await area('traffic', BLUE)).toBeGreaterThan(await area('traffic', RED));
  expect(await area('traffic', RED)).toBeGreaterThan(0);
  expect(await area('latency', BLUE)).toBeGreaterThan(0);
  // In the checkouts' slots, Stripe takes twice as long as the wait for a connection.
  expect((await area('types', BLUE)) / (await area('types', GREEN))).toBeCloseTo(2, 0);
  // Stripe took 2 s in all, the database 1.34 s and waiting for connections 1 s.
  expect((await area('time', BLUE)) / (await area('time', GREEN))).toBeCloseTo(2, 0);
  expect((await area('time', ORANGE)) / (await area('time', GREEN))).toBeCloseTo(1.34, 0);
});

test('of a dozen findings three stand out, details fold, and a chart is on the first screen', async () => {
  const page = await open(blog, { width: 1280, height: 900 });
  const findings = page.locator('#findings');
  expect([await findings.locator('li').count(), await findings.locator('.top').count()]).toEqual([
    12, 3,
  ]);
  expect((await page.locator('#traffic canvas').boundingBox()).y).toBeLessThan(800);
  const first = findings.locator('li').first();
  expect(await first.locator('code').first().textContent()).toBe('controllers/articles.js:52');
  expect(await first.getByText('81d04c6e9a37').isVisible()).toBe(false);
  await first.locator('summary').press('Enter');
  expect(await first.getByText('81d04c6e9a37').isVisible()).toBe(true);
  expect(await first.locator('pre').textContent()).toMatch(/^SELECT … FROM "Users" .* WHERE/);

  await findings.getByRole('button', { name: 'POST /api/users/login' }).click();
  expect((await cells(page, '#detail')).map(([name]) => name)).toEqual(
    expect.arrayContaining(['CPU in bcryptjs', 'signIn controllers/users.js:48 via bcryptjs']),
  );
  // The streams last ten minutes.
  const { slots } = JSON.parse(await page.locator('#data').textContent()).timeline;
  expect(Math.max(...slots.map(({ figures }) => figures?.p99 ?? 0))).toBeLessThan(1);
});

test('a log with nothing but a stuck request has a page', async () => {
  const page = await open(stuck.slice(0, 1));
  expect(await page.locator('#findings .top').textContent()).toMatch(
    /GET \/spin Stuck.*tree\.js:8/,
  );
});

test('the timeline has every request in its slot, and gaps where there were none', async () => {
  const page = await open(shop);
  const { stepSeconds, slots } = JSON.parse(await page.locator('#data').textContent()).timeline;
  expect([stepSeconds, slots.length]).toEqual([5, 61]);
  expect(slots[4]).toEqual({ start: '2026-03-02T09:00:20.000Z', figures: null });
  expect(slots[20].figures).toMatchObject({ requests: 5, errors: 2, p50: 0.337 });
  expect(slots[40].figures.requests).toBe(50);
});

test('a bar, or a name by keyboard, opens that route down to its subtypes', async () => {
  const page = await open(shop);
  // The database's lowest bar is the second route's.
  await page.locator('#time').scrollIntoViewIfNeeded();
  const { x, y } = (await painted(page, 'time', ORANGE)).at(-1);
  await page.mouse.click(x - 5, y - 5);
  await expect.poll(() => page.locator('#detail h2').textContent()).toBe('GET /orders');
  expect(await cells(page, '#detail')).toContainEqual(['select', '24.6', '59.5 ms', '86%', '']);

  await page.locator('#routes').getByRole('button', { name: 'POST /checkout' }).press('Enter');
  const rows = await cells(page, '#detail');
  expect(rows).toContainEqual(['insert', '2', '10 ms', '3%', '']);
  expect(await page.locator('#detail').textContent()).toMatch(/Calls overlapped.*http took 190 ms/);
  expect(rows).toContainEqual(['109'.padStart(32, 'a'), '2026-03-02 09:01:49', '344 ms']);
});

test('the chosen route shows what explain finds, and a wait for the event loop', async () => {
  const planted = fleet(1, 1500, ({ route, host, fields }) => ({
    db: route === '/orders' && host === 'web-3' ? 0.2 : 0,
    fails: route === '/orders' && fields['tenant.id'] === 'v4',
  }));
  const page = await open([...planted, ...troubles]);
  const choose = (name) =>
    page.locator('#routes').getByRole('button', { name, exact: true }).click();
  await choose('GET /orders');
  const names = (await cells(page, '#explain')).map(([name]) => name);
  expect(names).toEqual(
    expect.arrayContaining(['db', 'select', 'host.name=web-3', 'tenant.id=v4']),
  );
  await choose('GET /search');
  expect(await page.locator('#explain').textContent()).toContain('No field stands out');
  await choose('GET /victim');
  expect(await page.locator('#detail').textContent()).toContain('event loop, held by GET /spin');
});

test('of very many routes and types, it holds the largest and those with findings', async () => {
  const page = await open([
    ...times(1000, (index) => ({
      route: `/r${index}`,
      code: 1 + index,
      calls: { [`t${index % 40}.x`]: [1, 1] },
    })),
    record({ route: '/tiny', calls: { 'db.select': [20, 0.01] } }),
  ]);
  const names = (await cells(page, '#routes')).map(([name]) => name);
  expect([names.length, names[0], names.at(-1)]).toEqual([200, 'GET /r999', 'GET /tiny']);
  expect(await page.locator('#routes').textContent()).toContain('801 more routes');
});

test('text from a log stays text', async () => {
  const text = hostile.html;
  const page = await open([
    {
      ...record({
        route: text,
        calls: { '<b id=x>.<img src=y>': [20, 0.1] },
        'exception.type': text,
        'exception.message': text,
      }),
      traceId: text,
    },
  ]);
  expect(await page.locator('#detail h2').textContent()).toBe(`GET ${text}`);
  expect(await page.locator('#findings').textContent()).toContain('<b id=x>.<img src=y>');
  expect(await page.locator('img, #x').count()).toBe(0);
  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
});

test('it fits a phone, and records with no time still have their routes', async () => {
  const page = await open(
    [...shop, record({ route: `/${'long'.repeat(40)}`, code: 9 })].map((one) => ({
      ...one,
      timestamp: undefined,
    })),
    { width: 375, height: 700 },
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  const overflows = (tables) => tables.filter((one) => one.scrollWidth > one.clientWidth).length;
  expect(await page.locator('.scroll').evaluateAll(overflows)).toBe(0);
  expect(await cells(page, '#routes')).toHaveLength(6);
});
