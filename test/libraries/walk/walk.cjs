// Loads the files that it is given, and writes down all that an app can see of each function in them.
const { readFileSync, writeFileSync } = require('node:fs');
const { createHash } = require('node:crypto');
const { Channel } = require('node:diagnostics_channel');
const { createServer } = require('node:net');
const { isBuiltin } = require('node:module');
const { pathToFileURL } = require('node:url');
const { types } = require('node:util');

const [input, output] = process.argv.slice(2);
const MAX_DEPTH = 4;

/** Some methods are patched only on what a library makes. None of this opens a connection. */
const MADE = {
  'better-sqlite3': (Database) => new Database(':memory:').prepare('select 1'),
  libsql: (Database) => new Database(':memory:').prepare('select 1'),
  'node:sqlite'({ DatabaseSync }) {
    const database = new DatabaseSync(':memory:');
    return [database.prepare('select 1'), database.createTagStore()];
  },
  mariadb: ({ createPoolCluster }) => createPoolCluster(),
  kafkajs({ Kafka }) {
    const kafka = new Kafka({ brokers: ['127.0.0.1:1'], logLevel: 0 });
    return [kafka.producer(), kafka.consumer({ groupId: 'walk' })];
  },
  '@prisma/client': ({ getPrismaClient }) => getPrismaClient({}),
  h3: ({ createApp, createRouter }) => [createApp(), createRouter()],
  'lru-memoizer': (memoizer) => memoizer({ load() {}, hash: String, max: 1 }),
};

const isObject = (value) => Object(value) === value;
const isStandard = (owner) => owner === Object.prototype || owner === Function.prototype;
/** A channel of Node's changes its class when it gets a subscriber. */
const isSkipped = (value) => ArrayBuffer.isView(value) || attempt(() => value instanceof Channel);

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Own and inherited, as a lookup finds them. */
function propertiesOf(owner) {
  const properties = new Map();
  for (let at = owner; at && !isStandard(at); at = Object.getPrototypeOf(at)) {
    for (const key of Reflect.ownKeys(at)) {
      if (!properties.has(key)) properties.set(key, Object.getOwnPropertyDescriptor(at, key));
    }
  }
  return properties;
}

function looksOf(fn) {
  // Only a sloppy function has `arguments` and `caller`.
  const keys = Reflect.ownKeys(fn)
    .map(String)
    .filter((key) => !/^(arguments|caller|prototype)$/.test(key));
  return {
    name: String(fn.name),
    length: fn.length,
    kind: fn.constructor?.name,
    isAsync: types.isAsyncFunction(fn),
    isGenerator: types.isGeneratorFunction(fn),
    prototype: typeof fn.prototype,
    keys: keys.sort(),
  };
}

/** Fills `found` by path. Each function's source is kept apart, to tell which ones are patched. */
function walk(root, rootPath, found) {
  const visited = new Set();
  const queue = [[root, rootPath, 0]];
  for (const [value, path, depth, listed] of queue) {
    if (typeof value === 'function') {
      const source = createHash('md5')
        .update(Function.prototype.toString.call(value))
        .digest('hex');
      found[path] = { source, looks: { ...attempt(() => looksOf(value)), listed } };
    }
    if (depth === MAX_DEPTH || visited.has(value) || isSkipped(value)) continue;
    visited.add(value);
    const enumerable = new Set();
    for (const key in value) enumerable.add(key);
    for (const [key, property] of propertiesOf(value)) {
      // Only exports are read through their getters.
      const inner = depth === 0 ? attempt(() => value[key]) : property?.value;
      const isNew = isObject(inner) && key !== 'constructor';
      if (isNew) queue.push([inner, `${path} > ${String(key)}`, depth + 1, enumerable.has(key)]);
    }
  }
}

async function load(file) {
  if (isBuiltin(file)) return require(file);
  const loaded = await import(pathToFileURL(file));
  return 'module.exports' in loaded ? loaded['module.exports'] : loaded;
}

async function main() {
  // SvelteKit is patched as one of its apps starts to listen.
  globalThis[Symbol.for('sveltekit.global_state')] = {};
  await new Promise((listening) => createServer().listen(0, '127.0.0.1', listening));

  const found = {};
  for (const { name, label, file } of JSON.parse(readFileSync(input, 'utf8'))) {
    const exports = await load(file).catch(() => undefined);
    if (!isObject(exports)) continue;
    walk(exports, label, found);
    const made = attempt(() => MADE[name]?.(exports));
    if (made) walk({ made }, label, found);
  }
  writeFileSync(output, JSON.stringify(found));
  process.exit();
}
main();
