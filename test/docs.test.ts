import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { chooseLibraries, NAMES } from '../packages/auto/src/libraries/catalogue';
import { checkout } from './support/install';

const read = (file) => readFileSync(join(checkout, file), 'utf8');
const prose = (file) => read(file).replace(/^```.*?^```/gms, '');
const pages = execFileSync('git', ['ls-files', '*.md'], { cwd: checkout, encoding: 'utf8' })
  .trim()
  .split('\n');

const anchorsOf = (file) =>
  [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, and to a heading in it', () => {
  const broken = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page;
        return !existsSync(join(checkout, file)) || (anchor && !anchorsOf(file).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

/** The ranges of one package, which follow each other, as `4 to 6`. */
function spanOf(ranges) {
  const bounds = ranges.flatMap((range) =>
    range.replace(/^\^(\d+)/, (_, major) => `>=${major} <${+major + 1}`).split(' '),
  );
  const sorted = (sign) =>
    bounds
      .filter((bound) => bound.startsWith(sign))
      .map((bound) => bound.slice(sign.length))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const [first] = sorted('>=');
  const ends = sorted('<');
  if (ends.length < ranges.length) return first ? ` from ${first}` : '';
  const last = ends.at(-1).replace(/\d+$/, (number) => number - 1);
  if (first === last) return ` ${first}`;
  return ` ${first ?? 'up'} to ${first?.startsWith(`${last}.`) ? `${last}.x` : last}`;
}

function packagesOf({ packages = [] }) {
  const names = new Set(packages.map(({ name }) => name));
  const rangesOf = (name) => packages.filter((one) => one.name === name).map((one) => one.versions);
  return [...names].map((name) => name + spanOf(rangesOf(name))).join(', ');
}

test('the table of libraries is the catalogue', () => {
  const page = read('docs/libraries.md');
  const rows = [...page.matchAll(/^\| `([^`]+)` +\|(.*?)\|/gm)];
  expect(Object.fromEntries(rows.map(([, name, packages]) => [name, packages.trim()]))).toEqual(
    Object.fromEntries(chooseLibraries({}).map((one) => [one.name, packagesOf(one)])),
  );
  expect(NAMES.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
