// The official instrumentation stops at version 6, misses the ES module build, and replaces the
// stream that the app gets.

import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { clientPatches, type Provider } from './client.js';

const OPENAI: Provider = {
  name: 'openai',
  operations: new Map([
    ['/chat/completions', 'chat'],
    ['/responses', 'chat'],
    ['/completions', 'text_completion'],
    ['/embeddings', 'embeddings'],
    ['/moderations', 'moderation'],
    ['/images/generations', 'image'],
    ['/images/edits', 'image'],
    ['/images/variations', 'image'],
    ['/audio/speech', 'speech'],
    ['/audio/transcriptions', 'transcription'],
    ['/audio/translations', 'translation'],
  ]),
};

export const openai: Library = {
  name: 'openai',
  // In another version, the calls are still seen, as HTTP.
  loss: undefined,
  packages: [
    covers('openai', '>=4 <5', ...clientPatches('core', 'APIClient', OPENAI)),
    covers('openai', '>=5 <8', ...clientPatches('client', 'OpenAI', OPENAI)),
  ],
};
