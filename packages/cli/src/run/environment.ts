// The variables that put the preload into every Node process that a command starts.
import { fileURLToPath } from 'node:url';
import { quotePath } from '../../../common/node-options.js';
import { ROSTER_VARIABLE } from '../../../common/roster.js';

/** Yarn's Plug'n'Play, without which Node cannot read our files from their zip archive. */
const PNP = /--require ("[^"]*\.pnp\.c?js"|\S*\.pnp\.c?js)/;

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export interface Modes {
  profile: boolean;
  quiet?: boolean | undefined;
}

export function environmentFor(
  recordsPath: string,
  rosterPath: string,
  { profile, quiet }: Modes,
): NodeJS.ProcessEnv {
  // Ours come first, so that they see every library that another preload loads.
  const flags = ['sign-in.cjs', 'preload/index.cjs'].map(
    (name) => `--require ${quotePath(beside(name))}`,
  );
  const { NODE_OPTIONS = '', REQUEST_END_PROFILE, REQUEST_END_STATEMENTS } = process.env;
  return {
    // Nuxt's live panel redraws the last rows of the screen, and so cannot share it with our lines.
    ...(quiet ? {} : { NUXT_TUI: 'plain' }),
    ...process.env,
    NODE_OPTIONS: [PNP.exec(NODE_OPTIONS)?.[0], ...flags, NODE_OPTIONS.replace(PNP, '')]
      .join(' ')
      .trim(),
    REQUEST_END_FILE: recordsPath,
    REQUEST_END_FORMAT: 'json',
    REQUEST_END_PROFILE: profile ? REQUEST_END_PROFILE?.trim() || 'true' : 'false',
    REQUEST_END_STATEMENTS: REQUEST_END_STATEMENTS?.trim() || 'true',
    [ROSTER_VARIABLE]: rosterPath,
  };
}
