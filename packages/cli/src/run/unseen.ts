// The net under the module hooks: a driver that the app depends on, and that no process saw.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseJson } from '../input/json.js';
import { isPackageManager } from './processes.js';
import type { Roster } from './roster.js';

type Manifest = Record<string, object | undefined>;

export function adviceOnUnseen({ members, drivers, seen }: Roster): string | undefined {
  const folders = members.flatMap(({ script = '', cwd }) => (isPackageManager(script) ? [] : cwd));
  const manifests = [...new Set(folders)].map(manifestOf);
  const driversIn = (field: string): string[] =>
    [...drivers.keys()].filter((name) => manifests.some((each) => name in Object(each[field])));

  let needed = driversIn('dependencies');
  // An app that is bundled often lists all it needs for development. Others list their tests' drivers.
  if (needed.length === 0 && seen.size === 0) needed = driversIn('devDependencies');
  const unseen = needed.filter((name) => !seen.has(drivers.get(name) ?? name));
  if (unseen.length === 0) return undefined;
  const [it, its] = unseen.length === 1 ? ['it', 'its'] : ['them', 'their'];
  return `The app depends on ${unseen.join(', ')}, but no process was seen to load ${it}. If the requests used ${it}, ${its} calls count as code, and an N+1 cannot be found. A bundler or a loader can hide a package: have Node load ${it} from node_modules.`;
}

function manifestOf(folder: string): Manifest {
  const path = join(folder, 'package.json');
  if (existsSync(path)) return Object(parseJson(readFileSync(path, 'utf8')));
  return dirname(folder) === folder ? {} : manifestOf(dirname(folder));
}
