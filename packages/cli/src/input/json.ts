import { attempt } from '../../../common/attempt.js';

/** Returns undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  return attempt(() => JSON.parse(/[:[,]\s*-?\d{16}/.test(text) ? quoteLongIntegers(text) : text));
}

/** A 64-bit id from Java or PHP would lose its last digits as a JavaScript number. */
function quoteLongIntegers(json: string): string {
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[-+.\deE]*/g, (token) =>
    /^-?\d{16,}$/.test(token) ? `"${token}"` : token,
  );
}

/** Node accepts a string that was cut in mid-emoji, but DuckDB refuses it. */
export function withoutHalfCharacters(json: string): string {
  if (!/\\ud/i.test(json)) return json;
  return json.replace(/\\(?:ud[89ab]..\\ud[c-f]..|(ud[89a-f]..)|.)/gi, (found, half) =>
    half ? '\ufffd' : found,
  );
}
