// Holds every wrapper of every library to one rule: the app cannot tell it from the original.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { isFile } from '../../../packages/auto/src/instrument/modules/package-file';
import { satisfies } from '../../../packages/auto/src/instrument/modules/versions';
import { chooseLibraries, NAMES } from '../../../packages/auto/src/libraries/catalogue';
import { checkout, cleanEnv, node24, run, scratchFolder } from '../../support/install';

const LIBRARIES = chooseLibraries({ only: NAMES });
const STORE = join(checkout, 'node_modules/.pnpm');
const here = import.meta.dirname;

/** Each version of a package that some test installs. */
function installed(name) {
  const copies = readdirSync(STORE).filter((entry) =>
    entry.startsWith(`${name.replace('/', '+')}@`),
  );
  const folders = copies.map((entry) => join(STORE, entry, 'node_modules', name));
  return new Map(
    folders.map((folder) => [
      JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version,
      folder,
    ]),
  );
}

function entryOf(folder, name) {
  try {
    return [createRequire(join(folder, 'package.json')).resolve(name)];
  } catch {
    // It has no entry point for `require`.
    return [];
  }
}

/** The files that a library patches, after the entry point, which loads them in their usual order. */
function filesOf({ name, versions, patches = [], official }, library) {
  if (patches.length === 0 && !official) return [];
  if (name.startsWith('node:')) return [{ name, file: name, label: `${library}: ${name}` }];
  return [...installed(name)]
    .filter(([version]) => satisfies(version, versions))
    .flatMap(([version, folder]) => {
      const patched = readdirSync(folder, { recursive: true })
        .filter((path) => patches.some(({ file }) => isFile(path, file)))
        .map((path) => join(folder, path));
      return [...new Set([...entryOf(folder, name), ...patched])].map((file) => ({
        name,
        file,
        label: `${library}: ${name}@${version}${file.slice(folder.length)}`,
      }));
    });
}

const FILES = [
  ...LIBRARIES.flatMap(({ name, packages = [] }) =>
    packages.flatMap((each) => filesOf(each, name)),
  ),
  { file: 'node:async_hooks', label: 'sveltekit: node:async_hooks' },
  { file: join(here, 'handler.cjs'), label: 'aws-lambda: handler.cjs' },
];

let bare = {};
let preloaded = {};
beforeAll(async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'files.json'), JSON.stringify(FILES));
  const env = {
    ...cleanEnv,
    OTEL_NODE_ENABLED_INSTRUMENTATIONS: NAMES.join(),
    LAMBDA_TASK_ROOT: here,
    _HANDLER: 'handler.handler',
  };
  async function walk(name, ...flags) {
    const files = [join(folder, 'files.json'), join(folder, name)];
    const { stderr } = await run(node24, [...flags, 'walk.cjs', ...files], { cwd: here, env });
    expect(stderr).not.toContain('could not be instrumented');
    return JSON.parse(readFileSync(files[1], 'utf8'));
  }
  [bare, preloaded] = await Promise.all([
    walk('bare'),
    walk('preloaded', '--import', '@request-end/auto'),
  ]);
  return () => rmSync(folder, { recursive: true });
});

test.each(LIBRARIES)('$name: each patched function looks as it did', ({ name, packages }) => {
  const paths = Object.keys(bare).filter((path) => path.startsWith(`${name}: `));
  const patched = paths.filter(
    (path) => path in preloaded && preloaded[path].source !== bare[path].source,
  );
  const changes = patched.flatMap((path) =>
    Object.entries(bare[path].looks)
      .map(([key, was]) => [key, String(was), String(preloaded[path].looks[key])])
      .filter(([, was, is]) => was !== is)
      .map(([key, was, is]) => `${path}: ${key} was ${was}, and is ${is}`),
  );
  expect(changes).toEqual([]);
  expect(paths.filter((path) => !(path in preloaded))).toEqual([]);

  // A library that only listens to channels has nothing to walk. Any other must be installed.
  const onlyListens = packages?.every(({ builtIn, patches }) => builtIn && !patches);
  expect(patched.length > 0 || onlyListens, 'some patched function was walked').toBe(true);
});
