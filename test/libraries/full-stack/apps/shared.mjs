import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';

const { LIBRARY, FORMAT } = process.env;

export const load = (name = LIBRARY) =>
  FORMAT === 'require' ? createRequire(import.meta.url)(name) : import(name);

/** An unknown author is a TypeError. */
export async function nameOf(slug) {
  await sleep(5);
  return (slug === 'nobody' ? undefined : { name: slug }).name;
}

export function listen(server) {
  const listening = server.listen(0, '127.0.0.1', () => process.send(listening.address().port));
}
