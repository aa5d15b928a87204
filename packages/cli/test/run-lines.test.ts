import { expect, test } from 'vitest';
import { Feed } from '../src/run/feed';
import { liveLine } from '../src/run/live-line';
import { hostile, under } from './support';

const get = (path, seconds, more) => ({
  'http.request.method': 'GET',
  'url.path': path,
  'http.response.status_code': 200,
  'http.server.request.duration': seconds,
  ...more,
});
const line = (attributes, width) => liveLine(attributes, { width, inColour: false });

const HOT = under('request.hot', {
  function: 'money',
  site: 'app/catalog/page.js:3',
  duration: 0.3,
});
const BUSY = get('/api/articles/favorites/recently-added', 0.187, {
  ...under('request.repeated', {
    calls: 25,
    summary: 'SELECT books',
    site: 'controllers/articles/favorites.js:11',
  }),
  'request.loop.held': 0.05,
  'db.total.duration': 0.1,
  'connect.total.duration': 0.002,
});

test('as room runs short, the site outlasts the timings and the summary', () => {
  expect([160, 140, 120, 80, 50].map((width) => line(BUSY, width))).toMatchInlineSnapshot(`
    [
      "200   187 ms  GET /api/articles/favorites/recently-added  ! N+1 25× SELECT books at controllers/articles/favorites.js:11  ! stall 50 ms  db 100 ms  connect 2 ms",
      "200   187 ms  GET /api/articles/favorites/recently-added  ! N+1 25× SELECT books at controllers/articles/favorites.js:11  ! stall 50 ms",
      "200   187 ms  GET /api/a…s/recently-added  ! N+1 25× SELECT books at controllers/articles/favorites.js:11  ! stall 50 ms",
      "200   187 ms  GET /ap…ently-added  ! N+1 25× at …/favorites.js:11  ! stall 50 ms",
      "200   187 ms  GET…-added  ! N+1 25×  ! stall 50 ms",
    ]
  `);
  for (let width = 52; width < 170; width++)
    expect(line(BUSY, width).length).toBeLessThanOrEqual(width);
});

test('each kind of line, at 80 columns', () => {
  const stuck = { 'http.request.method': 'GET', 'url.path': '/search' };
  const lines = [
    get('/catalog', 0.311, { ...HOT, 'request.loop.held': 0.305, 'db.total.duration': 0.002 }),
    get('/catalog', 0.4, HOT),
    get('/about', 2, { ...HOT, 'http.route': '/{*splat}' }),
    get('/events', 600, { 'request.streamed': true, 'db.total.duration': 3 }),
    get('/', 0.3, under('request.loop', { waited: 0.236, blocker: 'POST /login' })),
    { ...stuck, 'request.elapsed': 5, 'request.loop.held': 5, ...HOT },
    {
      ...stuck,
      'request.elapsed': 60,
      ...under('request.slowest', { summary: 'SELECT books', site: 'app.js:7' }),
    },
    { ...stuck, 'request.elapsed': 60 },
  ];
  expect(lines.map((attributes) => line(attributes, 80))).toMatchInlineSnapshot(`
    [
      "200   311 ms  GET /catalog      ! stall 305 ms in money at app/catalog/page.js:3",
      "200   400 ms  GET /catalog              300 ms in money at app/catalog/page.js:3",
      "200      2 s  GET /about",
      "200   stream  GET /events",
      "200   300 ms  GET /                         delayed 236 ms by POST /login",
      "stuck    5 s  GET /search          ! stall 5 s in money at app/catalog/page.js:3",
      "stuck   60 s  GET /search                 ! waiting for SELECT books at app.js:7",
      "stuck   60 s  GET /search",
    ]
  `);
});

test("a line's text stays text", () => {
  const attributes = {
    ...BUSY,
    'http.route': hostile.terminal,
    'request.repeated.site': hostile.terminal,
  };
  expect(line(attributes, 300)).toMatch(/^\P{Cc}+forged {2}! N\+1\P{Cc}+$/u);
});

test('the feed leaves out assets and doubles, in whichever order their lines come', () => {
  const shown = [];
  const feed = new Feed((requests) => shown.push(...requests.map((one) => one.name)));
  const add = (traceId, name, ...request) =>
    feed.add([{ traceId, attributes: { ...get(...request), name } }]);
  const passes = { 'http.total.calls': 1 };
  add('a', 'outer proxy', '/api/books', 0.3, passes);
  add('a', 'app', '/books', 0.1, passes);
  add('a', 'inner proxy', '/books', 0.2, passes);
  add('b', 'lone caller', '/books', 0.2, passes);
  add('c', 'gateway', '/books', 0.2, { ...passes, 'http.route': '/books' });
  add('c', 'service', '/books', 0.1);
  add('d', 'script', '/src/main.ts', 0.1);
  add('e', 'broken script', '/src/main.ts', 0.1, { 'request.outcome': 'error' });
  add('f', 'logo', '/logo.png', 0.001);
  add('g', 'chart', '/chart.png', 0.5);

  expect(feed.end()).toMatch(/2 requests for assets.* 2 requests that a proxy/);
  expect(shown).toEqual(['app', 'lone caller', 'gateway', 'service', 'broken script', 'chart']);
});
