import { JsonLinesLogExporter } from '@request-end/exporter';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collector, pipeline } from './support/sdk.mjs';

/** Returns a function that emits a record with these attributes, and gives the text written. */
function setUp(options = {}) {
  const destination = collector();
  const { emit } = pipeline(new JsonLinesLogExporter({ destination }), options);
  return (attributes) => {
    destination.text = '';
    emit({ timestamp: new Date(0), attributes });
    return destination.text;
  };
}

const lineWith = (attributes, resource = { 'service.name': 'shop' }) =>
  `${JSON.stringify({ timestamp: '1970-01-01T00:00:00.000+00:00', attributes, resource })}\n`;

const character = fc.constantFrom(...'az09 .,:/~{[]"\\\n\0éЖ😀');
const text = fc.oneof(
  fc.string({ minLength: 1 }),
  fc.string({ minLength: 250, maxLength: 260 }),
  fc.string({ unit: character, minLength: 1 }),
);
const number = fc.oneof(
  fc.maxSafeInteger(),
  fc.nat(2 ** 31 - 1),
  fc.nat(2e7).map((micros) => micros / 1e6),
  fc.maxSafeNat().map((micros) => micros / 1e6),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const scalar = fc.oneof(text, number, fc.boolean(), fc.constantFrom('', null));
const value = fc.oneof(scalar, scalar, fc.array(scalar), fc.dictionary(fc.constant('a'), scalar));
const key = text.filter((name) => name !== '__proto__');

test('any attributes come out as JSON.stringify writes them', () => {
  const write = setUp();
  fc.assert(
    fc.property(fc.dictionary(key, value, { maxKeys: 30, noNullPrototype: true }), (attributes) => {
      expect(write(attributes)).toBe(lineWith(attributes));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('numbers at the edges are exact', () => {
  const tiny = [-0, 1e-7, 1e-6, 0.00001, 0.1 + 0.2, 0.999999, 0.9999999, -0.5];
  const large = [9, 10, 100.5, 1e9, 2147483646.999999, 2 ** 31 - 1, 2 ** 31, 2 ** 32 + 1, 1e21];
  expect(setUp()({ tiny, large })).toBe(lineWith({ tiny, large }));
});

test('a line of any length is whole, whether its keys, values or resource make it long', () => {
  for (const length of [10, 256, 4090, 4096, 50_000]) {
    const resource = { 'service.name': 'r'.repeat(length) };
    const attributes = Object.fromEntries(
      Array.from({ length: 100 }, (_, i) => [`${'k'.repeat(length)}${i}`, 'v'.repeat(256)]),
    );
    attributes.list = Array(5000).fill(123.456);
    expect(setUp({ resource })(attributes)).toBe(lineWith(attributes, resource));
  }
});

test('a value that logs while it is being written leaves both lines whole', () => {
  const chatty = {
    toJSON() {
      write({ inner: true });
      return 'said';
    },
  };
  const onEmit = ({ attributes }) => {
    if (attributes.before) Object.assign(attributes, { chatty, after: 2 });
  };
  const write = setUp({ onEmit });
  expect(write({ before: 1 })).toBe(
    lineWith({ inner: true }) + lineWith({ before: 1, chatty: 'said', after: 2 }),
  );
});

test('an attribute that cannot be read costs only its value, and one with no value is left out', () => {
  const get = () => {
    throw new Error('no');
  };
  const onEmit = ({ attributes }) =>
    Object.defineProperty(attributes, 'bad', { get, enumerable: true });
  expect(setUp({ onEmit })({ none: undefined, good: 1 })).toBe(
    lineWith({ good: 1, bad: '[Unreadable]' }),
  );
});
