export async function load({ params, fetch }) {
  const book = await fetch('/api/books/ann');
  const author = params.slug === 'nobody' ? undefined : { name: await book.text() };
  return { name: author.name };
}
