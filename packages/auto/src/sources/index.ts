import { createLocator, type Locator } from '../../../common/origin.js';

/** Whose code a position in a script is. */
export const originOf: Locator = createLocator(__filename);
