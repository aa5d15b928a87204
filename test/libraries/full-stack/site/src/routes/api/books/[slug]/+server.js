import { error } from '@sveltejs/kit';

export function GET({ params: { slug } }) {
  if (slug === 'unlogged') error(500, 'on purpose');
  return new Response((slug === 'nobody' ? undefined : { slug }).slug);
}
