import { requestEnd } from '@request-end/processor';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GET, named, SDK, setUp, sql } from './support/harness';

const recordOf = (given, options) => setUp(options).timed(1, undefined, { ...GET, ...given });

test.each(
  `sig Signature AWSAccessKeyId X-Goog-Signature X-Amz-Credential X-Amz-Security-Token token key secret
   password code api_key apiKey API-KEY access_token client_secret auth_code ToKeN %74oken api%5Fkey
   %2574oken %zzpassword user[password] user%5Bkey%5D token[0] jsessionid
   confirmation oobCode token_hash id_token_hint SAMLResponse filter[token][_eq] token__exact
   filters[$and][0][resetPasswordToken][$eq] filter%5BapiKey%5D%5B_in%5D%5B%5D resetToken_in`.split(
    /\s+/,
  ),
)('the query parameter %s', (name) => {
  const query = (value) => `a=1&${name}=${value}&b=2&${name}=${value}`;
  const url = (value) => `https://shop.test/p?${query(value)}#top`;
  const attributes = recordOf({
    'http.url': url('x;y?z'),
    'http.request.header.referer': [url('s')],
  });
  expect(attributes).toMatchObject({
    'url.query': query('REDACTED'),
    'url.full': url('REDACTED'),
    'http.request.header.referer': [url('REDACTED')],
  });
});

test('ordinary parameters stay', () => {
  const query =
    'keyword=a&monkey=b&zip_code=c&constructor=d&__proto__=e&q=token&token&sort=code:asc&author=e';
  expect(recordOf({ 'url.query': query })['url.query']).toBe(query);
});

test.each([
  ['https://user:p@ss@shop.test/a@b', 'https://REDACTED:REDACTED@shop.test/a@b'],
  ['/cb#access_token=s&state=1', '/cb#access_token=REDACTED&state=1'],
  ['/in?next=/a?token=s', '/in?next=/a?token=REDACTED'],
  [
    'GET redis://:s@db failed, as did /a?key=s today',
    'GET redis://REDACTED:REDACTED@db failed, as did /a?key=REDACTED today',
  ],
])('a URL in any text: %s', (text, expected) => {
  expect(recordOf({ note: text }).note).toBe(expected);
});

const encoded = (text, times) => (times ? encoded(encodeURIComponent(text), times - 1) : text);

test.each([
  ['{"name":"a","sessionToken":"s"}', '{"name":"a","sessionToken":"REDACTED"}'],
  ['{"a":[{"token":{"$in":["s","}"]}}],"b":1}', '{"a":[{"token":"REDACTED"}],"b":1}'],
  ['{"password":"s\\"s,\\\\","otp":123,"b":1}', '{"password":"REDACTED","otp":"REDACTED","b":1}'],
  ['{"v":"{\\"token\\":\\"s\\",\\"b\\":1}"}', '{"v":"{\\"token\\":\\"REDACTED\\",\\"b\\":1}"}'],
  ['{"token":+"s"}', '{"token":+"REDACTED"}'],
  ['{"token":"never-closed', '{"token":"REDACTED"'],
  ['[["token","=","s"]]', '[["token","=","REDACTED"]]'],
  ['{"field":"token","op":"eq","value":"s"}', '{"field":"token","op":"eq","value":"REDACTED"}'],
  ['{login(user:"a",password:"s"){id}}', '{login(user:"a",password:"REDACTED"){id}}'],
  ["token+eq+'s''s'+and+a+eq+1", "token+eq+'REDACTED'+and+a+eq+1"],
  ['token||$eq||s', 'token||$eq||REDACTED'],
  ['/invite?token=s', '/invite?token=REDACTED'],
  ['/cb#access_token=s', '/cb#access_token=REDACTED'],
  ['token=s', 'token=REDACTED'],
  ['https://u:s@shop.test/', 'https://REDACTED:REDACTED@shop.test/'],
  ['{"hasToken":true,"fields":["token","id"]}', '{"hasToken":true,"fields":["token","id"]}'],
])('a parameter that carries %s, however often it is encoded', (value, expected) => {
  for (const times of value.includes('never') ? [1, 2, 3] : [0, 1, 2, 3]) {
    const query = (text) => `a=1&v=${encoded(text, times)}&page=2`;
    const url = (text) => `GET https://shop.test/?${query(text)} failed`;
    expect(recordOf({ 'url.query': query(value), note: url(value) })).toMatchObject({
      'url.query': query(expected),
      note: url(expected),
    });
  }
});

test('a URL in a parameter keeps its other parameters, at every level', () => {
  const query = (secret) => {
    const inner = encodeURIComponent(`/b?x=é&key=${secret}&y=2`);
    return `next=${encodeURIComponent(`/a?then=${inner}&z=3`)}&page=2`;
  };
  expect(recordOf({ 'url.query': query('s%26s') })['url.query']).toBe(query('REDACTED'));
});

test('no string in a JSON filter survives under a secret name', () => {
  const { timed } = setUp();
  const holds = (before, after, times) => {
    const filter = { before, user: { apiKey: `${before}HIDDEN${after}HIDDEN` }, after };
    const query = `where=${encoded(JSON.stringify(filter), times)}&page=2`;
    const attributes = timed(1, undefined, { ...GET, 'url.query': query });
    expect(attributes['url.query']).not.toContain('HIDDEN');
    expect(attributes['url.query']).toMatch(/&page=2$/);
  };
  const text = fc.string({ unit: fc.constantFrom(...'"\'\\{}[]:,&=?#%+@/ aé') });
  fc.assert(fc.property(text, text, fc.integer({ min: 1, max: 3 }), holds), { seed: 1 });
});

test.each(['p/w', 'p#w', 'p?w', 'p w', 'p@w/x', '12/34', '12#34', 'p"w', 'p:w&a=b', '%zz', '/'])(
  'the password %s in a URL',
  (password) => {
    const text = (credentials) =>
      `Invalid URL postgres://${credentials}@db:5432/shop, ask a@b.test`;
    expect(recordOf({ note: text(`me@corp:${password}`) }).note).toBe(text('REDACTED:REDACTED'));
  },
);

test('a password whose URL was cut as it was set', async () => {
  const attributes = await setUp().live(() =>
    requestEnd.set('note', `${'x'.repeat(4070)} postgres://u:hiddenhiddenhidden@db`),
  );
  expect(attributes.note).toMatch(/ postgres:\/\/REDACTED:REDACTED…$/);
});

test.each([
  'http://localhost:3000/@ann',
  'http://[::1]:3000/@ann',
  'https://shop.test/a:b@c',
  'postgres://db:5432/shop?user=me@corp',
  'at file:///C:/app/node_modules/@scope/a.js:1:2',
  '{"url":"redis://cache:6379/0","to":"a@b.test","code":"E1"}',
  '/in?from=https%3A%2F%2Fshop.test%3A8443&hint=a%40b.test',
  '/in?from=https://shop.test&hint=a@b.test',
  'http://localhost:3000 is down, tell a@b.test',
])('%s has no credentials', (text) => {
  expect(recordOf({ note: text }).note).toBe(text);
});

test('JSON in any text', () => {
  expect(recordOf({ note: 'sent {"user": "a", "password": "s s"}' }).note).toBe(
    'sent {"user": "a", "password": "REDACTED"}',
  );
});

test.each([
  [`{ plan: "pro", password: "s s" }`, `{ plan: "pro", password: "REDACTED" }`],
  [`{ user: { apiKey: 's', id: 1 } }`, `{ user: { apiKey: 'REDACTED', id: 1 } }`],
  ['{ password: `s\'"s`, a: 1 }', '{ password: `REDACTED`, a: 1 }'],
  [`{ token: [ 's', 's' ], pwd: 1234 }`, `{ token: REDACTED, pwd: REDACTED }`],
  [`Map(1) { 'token' => 's' }`, `Map(1) { 'token' => 'REDACTED' }`],
  ["where `password` = 's''s' and a = 1", "where `password` = 'REDACTED' and a = 1"],
  ['host=db password=s user=me', 'host=db password=REDACTED user=me'],
  ['Command failed: tool --password s -v', 'Command failed: tool --password REDACTED -v'],
  ['"Bearer s3cr3t" is an invalid header', '"Bearer REDACTED" is an invalid header'],
  ['error: Bearer token missing', 'error: Bearer token missing'],
  ['token: expired', 'token: expired'],
  ['at hash (/app/password.js:12:3)', 'at hash (/app/password.js:12:3)'],
])('a printed object in any text: %s', (text, expected) => {
  expect(recordOf({ note: text }).note).toBe(expected);
});

test.each([
  '\n    SELECT id\n    FROM users WHERE a = %',
  '/* report */ select * from `users` where a = %',
  'update `users` as `u`\nset a = %',
  'insert or replace into `users` (a) values (%)',
  'with recursive `t` as (select %) select * from `t`',
])('a statement that knex quotes: %s', async (form) => {
  const message = (value) => `${form.replace('%', value)} - No such table`;
  const attributes = await setUp().live(() => requestEnd.error(new Error(message("'hidden'"))));
  expect(attributes['exception.message']).toBe(message('?'));
  expect(JSON.stringify(attributes)).not.toContain('hidden');
});

// test/libraries/secrets has the errors of the databases that can be run.
test.each([
  "Violation of UNIQUE KEY constraint 'uq'. The duplicate key value is (%).",
  "Conversion failed when converting the nvarchar value '%' to data type int.",
  "String or binary data would be truncated in table 'users', column 'a'. Truncated value: '%'.",
  'ORA-03301: (ORA-00001 details) row with column values (%) already exists',
  'Invalid STRING constant (%) for "id" of type uuid',
  'E11000 duplicate key error collection: shop.users index: email_1 dup key: { % }',
  'duplicate key\n - detail: Key (email)=(%) already exists.',
  "ERR unknown command 'FOO', with args beginning with: %",
  'Failed query: select "id" from "users" where "a" = $1\nparams: %',
  "Cannot read properties of undefined (reading 'title')",
  "Update failed for 'cart' after 3 tries - Try again",
])("a database's error: %s", async (form) => {
  const error = new Error(form.replace('%', `hidden') "}\nhidden`));
  const attributes = await setUp().live(() => {
    requestEnd.error(new Error(error.message, { cause: error }));
    requestEnd.set('payment.error', error);
  });
  const safe = form.replace('%', 'REDACTED');
  expect(attributes).toMatchObject({
    'exception.message': safe,
    'exception.cause': [`Error: ${safe}`],
    'exception.stacktrace': expect.stringContaining(`Error: ${safe}\n    at `),
    'payment.error.message': safe,
  });
});

test.each([
  ['/reset/:token', '/reset/s', '/reset/REDACTED'],
  ['/reset/:token', '/RESET/reset/', '/RESET/REDACTED/'],
  ['/users/:id/keys/:apiKey/use', '/users/7/keys/s/use', '/users/7/keys/REDACTED/use'],
  ['/users/{id}/{reset_token}', '/users/7/s', '/users/7/REDACTED'],
  ['/reset/[token]', '/en/reset/s', '/en/reset/REDACTED'],
  ['/reset/[...token]', '/reset/s/s', '/reset/REDACTED/REDACTED'],
  ['/reset/*token', '/reset/s/s', '/reset/REDACTED/REDACTED'],
  ['/:lang?/reset/:token', '/reset/s', '/reset/REDACTED'],
  ['/reset{/:token}', '/reset/s', '/reset/REDACTED'],
  ['/reset{/:token}', '/reset', '/reset'],
  ['/reset/:token([^/]+)/done', '/reset/s/done', '/reset/REDACTED/done'],
  ['/feed/:id.:token', '/feed/7.s', '/feed/REDACTED'],
  ['/invite/:code', '/invite/s', '/invite/REDACTED'],
  ['/countries/:code', '/countries/fr', '/countries/fr'],
  ['/tokens/:tokenId', '/tokens/7', '/tokens/7'],
])('the route %s and the path %s', (route, path, expected) => {
  const attributes = recordOf({ 'http.route': route, 'http.url': `https://shop.test${path}?a=1` });
  expect(attributes).toMatchObject({
    'http.route': route,
    'url.path': expected,
    'url.full': `https://shop.test${expected}?a=1`,
  });
});

test("a path's secret is taken out of every text, even if transform drops the route", async () => {
  const transform = (record) => {
    delete record.attributes['http.route'];
    return record;
  };
  const attributes = await setUp({ transform, redact: ['email'] }).live(
    () => {
      requestEnd.error(new Error('no such user: hidden@b.test'));
      requestEnd.set('tried', ['hidden%40b.test']);
    },
    { ...GET, 'http.route': '/users/:email', 'url.path': '/users/hidden%40b.test' },
  );
  expect(JSON.stringify(attributes)).not.toContain('hidden');
  expect(attributes['exception.message']).toBe('no such user: REDACTED');
});

test.runIf(SDK === 3)("secrets in an attribute's object, which stays as it was", () => {
  const given = () => ({
    user: { id: 1, password: 's', api: { key: 's' }, logins: [{ token: 1, next: '/a?key=s' }] },
    cookies: { sid: 's' },
    'http.request': { body: 's', size: 1 },
  });
  const objects = given();
  const attributes = recordOf(objects);
  expect(attributes.user).toEqual({
    id: 1,
    password: 'REDACTED',
    api: { key: 'REDACTED' },
    logins: [{ token: 'REDACTED', next: '/a?key=REDACTED' }],
  });
  expect([attributes.cookies, attributes['http.request']]).toEqual(['REDACTED', { size: 1 }]);
  expect(objects).toEqual(given());
});

test.each(
  `http.request.header.authorization http.request.header.Proxy-Authorization http.request.header.cookie
   http.response.header.set_cookie http.request.header.x-api-key http.request.cookie cookies.sid
   user.password user.PASSWORD_HASH stripe.secretKey api.key refreshToken aws.secret_access_key
   credentials.user auth.calls.token where.token.$eq token.value`.split(/\s+/),
)('the field %s', (key) => {
  expect(recordOf({ [key]: 's' })[key]).toBe('REDACTED');
});

test('fields that only look like secrets stay', () => {
  const fields = {
    'gen_ai.usage.input_tokens': 5,
    'error.code': 'E1',
    'session.id': 'a',
    'sort.key': 'name',
    'user.has_password': true,
    constructor: 'c',
  };
  expect(recordOf(fields)).toMatchObject(fields);
});

test('aggregates are never secrets', () => {
  const { timed, call } = setUp({ redact: ['duration'] });
  expect(timed(10, (root) => call(root, named('password', 'getToken'), 0, 1))).toMatchObject({
    'code.duration': 0.009,
    'password.total.calls': 1,
    'password.duration.getToken': 0.001,
  });
});

test('redact adds names, as fields and as parameters', () => {
  const given = {
    'user.E-Mail': 'a',
    'card.number': 1,
    ssn_hash: 'b',
    'url.query': 'email=a&emails=2&ssn=3',
  };
  expect(recordOf(given, { redact: ['email', 'card', /^ssn/g] })).toMatchObject({
    'user.E-Mail': 'REDACTED',
    'card.number': 'REDACTED',
    ssn_hash: 'REDACTED',
    'url.query': 'email=REDACTED&emails=2&ssn=REDACTED',
  });
});

test('secrets inside the objects of a list', async () => {
  const attributes = await setUp().live(() =>
    requestEnd.append('users', { id: 1, login: { password: 's' }, links: ['/a?key=s'] }),
  );
  expect(attributes.users).toEqual([
    '{"id":1,"login":{"password":"REDACTED"},"links":["/a?key=REDACTED"]}',
  ]);
});

test('bodies, SQL and cache keys never reach the record', () => {
  const { timed, call } = setUp();
  const attributes = timed(
    10,
    (root) => {
      call(root, sql("SELECT 'hidden'"), 0, 1, { name: 'hidden' });
      call(root, { 'db.system': 'redis', 'db.statement': 'GET hidden' }, 1, 2);
    },
    {
      ...GET,
      'http.request.body': 'hidden',
      'http.response.body.a': 'hidden',
      'db.statement': 'hidden',
      'http.request.body.size': 6,
    },
  );
  expect(JSON.stringify(attributes)).not.toContain('hidden');
  expect(attributes['http.request.body.size']).toBe(6);
});

// Anything worse than linear would take hours here. bench/text.mjs measures the growth.
test.each(
  `a a=1& & ? = %41 % [ [1 :// ://a @ . token=a& %25 ://a: :a@ " \\ + token:{}, "a":`.split(' '),
)('a megabyte of %s', (filler) => {
  const long = filler.repeat(Math.ceil(1e6 / filler.length));
  const attributes = recordOf({
    'url.full': `http://shop.test/?${long}=@&password=hidden`,
    [long]: 1,
    'error.message': `select * ${long}`,
  });
  expect(attributes['url.full'].slice(-18)).toBe('&password=REDACTED');
  expect(attributes['url.query'].slice(-18)).toBe('&password=REDACTED');
});
