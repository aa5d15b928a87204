import { requestEnd } from '@request-end/processor';
import { expect, test } from 'vitest';
import { GET, named, setUp, sql } from './support/harness';

const recordOf = (given, options) => setUp(options).timed(1, undefined, { ...GET, ...given });

test.each(
  `sig Signature AWSAccessKeyId X-Goog-Signature X-Amz-Credential X-Amz-Security-Token token key secret
   password code api_key apiKey API-KEY access_token client_secret auth_code ToKeN %74oken api%5Fkey
   %2574oken %zzpassword user[password] user%5Bkey%5D token[0] jsessionid`.split(/\s+/),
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
  const query = 'keyword=a&monkey=b&zip_code=c&constructor=d&__proto__=e&q=token&token';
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

test.each(
  `http.request.header.authorization http.request.header.Proxy-Authorization http.request.header.cookie
   http.response.header.set_cookie http.request.header.x-api-key http.request.cookie cookies.sid
   user.password user.PASSWORD_HASH stripe.secretKey api.key refreshToken aws.secret_access_key
   credentials.user auth.calls.token`.split(/\s+/),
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

// Anything worse than linear would take hours here.
test.each(['a', 'a=1&', '&', '?', '=', '%41', '%', '[', '[1', '://', '://a', '@', '.', 'token=a&'])(
  'a megabyte of %s',
  (filler) => {
    const long = filler.repeat(Math.ceil(1e6 / filler.length));
    const attributes = recordOf({
      'url.full': `http://shop.test/?${long}=@&password=hidden`,
      [long]: 1,
    });
    expect(attributes['url.full'].slice(-18)).toBe('&password=REDACTED');
    expect(attributes['url.query'].slice(-18)).toBe('&password=REDACTED');
  },
);
