export const GET = () => new Response('', { status: 403 });
