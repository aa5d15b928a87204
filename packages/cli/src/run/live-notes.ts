// What a request's live line says after its name.

import { printable } from '../../../common/printable.js';
import { MIN_REPEATS } from '../../../common/repeats.js';
import { isDetailed } from '../../../common/types.js';
import { formatSeconds } from '../base/format.js';
import { type Attributes, durationOf, ELAPSED, toAmount, typesIn } from '../base/spec.js';
import { cutMiddle } from '../terminal/width.js';

export type Colour = 'red' | 'yellow' | 'dim';

export interface Note {
  text: string;
  colour: Colour;
}

/** What a line gives up as room runs short, first to last. It always keeps its marks. */
export const DETAILS = [
  'third timing',
  'second timing',
  'first timing',
  'blocker',
  'delay',
  'summary',
  'folder',
  'function',
  'site of code',
  'site of call',
  'marks',
] as const;

type Detail = (typeof DETAILS)[number];

/** Code that held up no other request is named if it took this share, and this many seconds. */
const HOT_SHARE = 0.3;
const HOT_SECONDS = 0.02;

export function notesOn(attributes: Attributes, details: readonly Detail[]): Note[] {
  const amount = (key: string): number => toAmount(attributes[key]) ?? 0;
  const detail = (name: Detail, lead: string, key: string): string => {
    let text = details.includes(name) ? words(attributes[key]) : '';
    if (key.endsWith('.site') && !details.includes('folder')) text = withoutFolders(text);
    return text && words(lead, cutMiddle(text, 70));
  };
  const notes: Note[] = [];
  const add = (colour: Colour, ...parts: string[]): void => {
    if (parts.some(Boolean)) notes.push({ colour, text: words(...parts) });
  };
  const call = (key: string): string[] => [
    detail('summary', '', `${key}.summary`),
    detail('site of call', 'at', `${key}.site`),
  ];
  const isNamed = /^[^(]/.test(words(attributes['request.hot.function']));
  const code = [
    detail('function', 'in', isNamed ? 'request.hot.function' : 'request.hot.via'),
    detail('site of code', 'at', 'request.hot.site'),
  ];

  const calls = amount('request.repeated.calls');
  if (calls >= MIN_REPEATS) add('yellow', `! N+1 ${calls}×`, ...call('request.repeated'));
  if (ELAPSED in attributes && attributes['request.slowest.summary']) {
    add('red', '! waiting for', ...call('request.slowest'));
  }
  const [held, hot] = [amount('request.loop.held'), amount('request.hot.duration')];
  const isHot = hot >= Math.max(HOT_SECONDS, HOT_SHARE * (durationOf(attributes) ?? 0));
  if (held > 0) add('yellow', `! stall ${formatSeconds(held)}`, ...code);
  else if (isHot && code.some(Boolean)) add('dim', formatSeconds(hot), ...code);
  const waited = amount('request.loop.waited');
  if (waited > 0 && details.includes('delay')) {
    add('dim', `delayed ${formatSeconds(waited)}`, detail('blocker', 'by', 'request.loop.blocker'));
  }
  add('red', cutMiddle(words(attributes['exception.type']), 24));

  if (attributes['request.streamed']) return notes;
  const timings = details.filter((name) => name.endsWith('timing')).length;
  for (const { type, seconds } of slowestTypes(attributes).slice(0, timings)) {
    add('dim', type, formatSeconds(seconds));
  }
  return notes;
}

/** Keeps one folder where the file's name is one that many share, such as `page.js`. */
function withoutFolders(site: string): string {
  const isCommon = /\/\+?(index|page|route|server|layout)\.[^/]*$/.test(site);
  return site.replace(isCommon ? /^.{2,}(?=(\/[^/]+){2}$)/ : /^.{2,}(?=\/)/, '…');
}

function slowestTypes(attributes: Attributes): { type: string; seconds: number }[] {
  return typesIn(Object.keys(attributes))
    .filter((type) => !isDetailed(type))
    .map((type) => ({ type, seconds: toAmount(attributes[`${type}.total.duration`]) ?? 0 }))
    .sort((a, b) => b.seconds - a.seconds);
}

/** Joins those that have a value, as text that is safe in a terminal. */
export function words(...values: unknown[]): string {
  return printable(values.filter(Boolean).join(' '));
}
