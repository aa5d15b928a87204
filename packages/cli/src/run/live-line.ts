// One request as one short line, for a person who watches the app run.

import { printable } from '../../../common/printable.js';
import { MIN_REPEATS } from '../../../common/repeats.js';
import { formatSeconds } from '../base/format.js';
import { type Attributes, durationOf, isDetailed, toAmount, typesIn } from '../base/spec.js';
import { cutMiddle, widthOf } from '../terminal/width.js';

const NAME_WIDTH = 28;
const MAX_NAME_WIDTH = 60;
const MAX_TYPES = 3;

const COLOURS = { red: 31, yellow: 33, dim: 2 };

export interface Screen {
  width: number;
  inColour: boolean;
}

interface Note {
  text: string;
  /** What is left of it if there is no room for all. An empty one is left out. */
  brief: string;
  colour: keyof typeof COLOURS;
}

export function liveLine(attributes: Attributes, { width, inColour }: Screen): string {
  const textOf = (key: string): string => printable(String(attributes[key] ?? ''));
  const paint = (text: string, colour: keyof typeof COLOURS): string =>
    inColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;

  const outcome = textOf('request.outcome');
  const status = outcome === 'aborted' ? 'aborted' : textOf('http.response.status_code');
  const result = (status || (outcome === 'error' ? 'ERR' : 'ok')).padEnd(3);
  const duration = formatSeconds(durationOf(attributes) ?? 0).padStart(8);
  const name = words(
    textOf('http.request.method'),
    textOf('http.route') || textOf('request.name') || textOf('url.path'),
    textOf('request.operation'),
  );

  const notes = [...marks(attributes, textOf), ...breakdown(attributes)];
  let room = width - widthOf(`${result} ${duration}  `);
  for (const { brief } of notes) if (brief) room -= widthOf(brief) + 2;
  const shown = cutMiddle(name, Math.max(10, Math.min(room, MAX_NAME_WIDTH)));
  room -= widthOf(shown);

  const fitted = notes.flatMap(({ text, brief, colour }) => {
    const extra = widthOf(text) - (brief ? widthOf(brief) : -2);
    if (extra > room) return brief ? [paint(brief, colour)] : [];
    room -= extra;
    return [paint(text, colour)];
  });
  const padding = ' '.repeat(Math.max(0, Math.min(room, NAME_WIDTH - widthOf(shown))));
  const start = `${outcome === 'error' ? paint(result, 'red') : result} ${duration}`;
  return [start, shown + padding, ...fitted].join('  ').trimEnd();
}

function marks(attributes: Attributes, textOf: (key: string) => string): Note[] {
  const amount = (key: string): number => toAmount(attributes[key]) ?? 0;
  const notes: Note[] = [];
  const add = (colour: Note['colour'], brief: string, ...rest: string[]): void => {
    notes.push({ colour, brief, text: cutMiddle(words(brief, ...rest), 100) });
  };

  const calls = amount('request.repeated.calls');
  if (calls >= MIN_REPEATS) {
    const site = textOf('request.repeated.site');
    add('yellow', `! N+1 ${calls}×`, textOf('request.repeated.summary'), site && `at ${site}`);
  }
  const held = amount('request.loop.held');
  if (held > 0) add('yellow', `! stall ${formatSeconds(held)}`);
  const waited = amount('request.loop.waited');
  if (waited > 0) {
    const blocker = textOf('request.loop.blocker');
    add('dim', `delayed ${formatSeconds(waited)}`, blocker && `by ${blocker}`);
  }
  const exception = textOf('exception.type');
  if (exception) add('red', cutMiddle(exception, 24));
  return notes;
}

/** The types that took the most time. */
function breakdown(attributes: Attributes): Note[] {
  return typesIn(Object.keys(attributes))
    .filter((type) => !isDetailed(type))
    .map((type) => ({ type, seconds: toAmount(attributes[`${type}.total.duration`]) ?? 0 }))
    .sort((a, b) => b.seconds - a.seconds)
    .slice(0, MAX_TYPES)
    .map(({ type, seconds }) => ({
      text: `${printable(type)} ${formatSeconds(seconds)}`,
      brief: '',
      colour: 'dim',
    }));
}

function words(...texts: string[]): string {
  return texts.filter(Boolean).join(' ');
}
