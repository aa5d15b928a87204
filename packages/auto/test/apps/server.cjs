// A plain server. Tests add behaviour to it through `routes`.
const http = require('node:http');

const routes = {
  '/fail': (response) => response.writeHead(500).end(),
  '/slow': (response) => setTimeout(() => response.end(), 600),
  '/hang': (response) => response.flushHeaders(),
  '/headers': (response, request) => response.end(JSON.stringify(request.headers)),
  '/call': (response) =>
    http.get({ host: '127.0.0.1', port: server.address().port, path: '/headers' }, (reply) =>
      reply.pipe(response),
    ),
};

const server = http.createServer((request, response) => {
  const route = routes[request.url];
  if (route) route(response, request);
  else response.end('ok');
});
server.listen(0, '127.0.0.1', () => process.send?.(server.address().port));

module.exports = { server, routes };
