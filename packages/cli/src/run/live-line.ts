// One request as one short line, for a person who watches the app run.

import { formatSeconds } from '../base/format.js';
import { sum } from '../base/numbers.js';
import { routeOf } from '../base/routes.js';
import { type Attributes, durationOf, ELAPSED, toAmount } from '../base/spec.js';
import { cutMiddle, widthOf } from '../terminal/width.js';
import { type Colour, DETAILS, type Note, notesOn, words } from './live-notes.js';

const NAME_WIDTH = 28;
const MAX_NAME_WIDTH = 60;
/** A name is cut as short as this to make room for a site. */
const MIN_NAME_WIDTH = 16;

const COLOURS: Record<Colour, number> = { red: 31, yellow: 33, dim: 2 };

export interface Screen {
  width: number;
  inColour: boolean;
}

export function liveLine(attributes: Attributes, { width, inColour }: Screen): string {
  const paint = (text: string, colour: Colour): string =>
    inColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;

  const elapsed = toAmount(attributes[ELAPSED]);
  const outcome = attributes['request.outcome'];
  const result = elapsed === undefined ? resultOf(attributes).padEnd(3) : 'stuck';
  // How long a stream stays open says nothing of its speed.
  const time = attributes['request.streamed']
    ? 'stream'
    : formatSeconds(elapsed ?? durationOf(attributes) ?? 0);
  const paddedTime = time.padStart(11 - Math.min(result.length, 5));
  const name = words(
    attributes['http.request.method'],
    routeOf(attributes) ?? attributes['request.name'] ?? attributes['url.path'],
    attributes['request.operation'],
  );

  const roomBeside = (notes: Note[]): number =>
    width - widthOf(`${result} ${paddedTime}  `) - sum(notes, ({ text }) => widthOf(text) + 2);
  let notes: Note[] = [];
  for (const dropped of DETAILS.keys()) {
    notes = notesOn(attributes, DETAILS.slice(dropped));
    // Timings are not worth cutting the name for, or leaving its column.
    const least = DETAILS.includes('first timing', dropped)
      ? Math.max(NAME_WIDTH, Math.min(widthOf(name), MAX_NAME_WIDTH))
      : Math.min(widthOf(name), MIN_NAME_WIDTH);
    if (roomBeside(notes) >= least) break;
  }

  const room = Math.max(10, Math.min(roomBeside(notes), MAX_NAME_WIDTH));
  const shown = cutMiddle(name, room);
  const padding = ' '.repeat(Math.max(0, Math.min(room, NAME_WIDTH) - widthOf(shown)));
  const isBad = outcome === 'error' || elapsed !== undefined;
  const start = `${isBad ? paint(result, 'red') : result} ${paddedTime}`;
  const painted = notes.map(({ text, colour }) => paint(text, colour));
  return [start, shown + padding, ...painted].join('  ').trimEnd();
}

function resultOf(attributes: Attributes): string {
  const outcome = attributes['request.outcome'];
  if (outcome === 'aborted') return outcome;
  return words(attributes['http.response.status_code']) || (outcome === 'error' ? 'ERR' : 'ok');
}
