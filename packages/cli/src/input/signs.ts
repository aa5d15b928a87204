// What text looks like when a record may be in it. JSON escapes and CSV quotes do not hide these.

/** Text without this holds no record. */
export const MENTIONS_RECORD: RegExp = /request(?:\.end|\.stuck|[._]duration)/;

export const NAMES_EVENT: RegExp = /request\.(?:end|stuck)/;
export const OUR_MESSAGE: RegExp = /^request\.(?:end|stuck)/;

/** Text with this that gave no record is a damaged one. */
export const OUR_TYPE: RegExp = /"type[\\"]+\s*:\s*[\\"]+request\.(?:end|stuck)/;

/** A line that starts so and is not whole was cut before its type. */
export const OUR_START: RegExp = /^\{"(?:timestamp|resourceLogs)"/;

/** Text with this that gave no record is one in a form that we cannot read. */
export const LOOKS_LIKE_RECORD: RegExp =
  /(?:type|event_?name)[\\"'\s]*[:=][>\\"'\s]*request\.(?:end|stuck)\b|request[._]duration[\\"'\s]*[:=][>\\"'\s[]*\d/i;
