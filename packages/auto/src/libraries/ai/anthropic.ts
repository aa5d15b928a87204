import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { clientPatches, type Provider } from './client.js';

const ANTHROPIC: Provider = {
  name: 'anthropic',
  operations: new Map([
    ['/v1/messages', 'chat'],
    ['/v1/complete', 'text_completion'],
  ]),
};

const name = '@anthropic-ai/sdk';

export const anthropic: Library = {
  name: 'anthropic',
  // In another version, the calls are still seen, as HTTP.
  loss: undefined,
  packages: [
    covers(name, '>=0.14 <0.50', ...clientPatches('core', 'APIClient', ANTHROPIC)),
    covers(name, '>=0.50 <0.134', ...clientPatches('client', 'BaseAnthropic', ANTHROPIC)),
    { name, versions: '>=0.134', builtIn: 'spans' },
  ],
};
