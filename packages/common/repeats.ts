/** This many calls of one shape, in one request, are a repeat. */
export const MIN_REPEATS = 5;
