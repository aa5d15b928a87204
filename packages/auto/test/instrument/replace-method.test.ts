// The kinds of function that no library of today's has among its patched methods.
import { types } from 'node:util';
import { expect, test } from 'vitest';
import { replaceMethod } from '../../src/instrument/replace-method';

const passOn = (original) =>
  function (...args) {
    return original.apply(this, args);
  };

test('a generator stays one, with its values, its result and its this', async () => {
  const owner = {
    *plain(value) {
      return [this, yield value];
    },
    async *waiting(value) {
      return [this, yield value];
    },
  };
  for (const name of ['plain', 'waiting']) {
    const original = owner[name];
    replaceMethod(owner, name, passOn);
    const wrapper = owner[name];
    expect(wrapper).not.toBe(original);
    expect(types.isGeneratorFunction(wrapper)).toBe(true);
    expect([wrapper.constructor, wrapper.name, wrapper.length]).toEqual([
      original.constructor,
      name,
      1,
    ]);
    const iterator = wrapper.call(false, 'out');
    expect(await iterator.next()).toEqual({ done: false, value: 'out' });
    expect(await iterator.next('in')).toEqual({ done: true, value: [false, 'in'] });
  }
});

test('a bound async function still has its constructor', () => {
  const owner = { handler: (async () => {}).bind(null) };
  replaceMethod(owner, 'handler', passOn);
  expect(owner.handler.constructor.name).toBe('AsyncFunction');
});

test('an inherited method that someone replaces later is not passed over', () => {
  const parent = { emit: () => 'old' };
  const child = Object.create(parent);
  const undo = replaceMethod(child, 'emit', passOn);
  parent.emit = () => 'new';
  expect(child.emit()).toBe('new');
  expect(Object.keys(child)).toEqual([]);
  undo();
  expect(child.emit).toBe(parent.emit);
});
