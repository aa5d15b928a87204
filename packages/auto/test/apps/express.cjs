const { requestEnd } = require('@request-end/processor');

const express = require(process.argv[2]);
const app = express();
const answer = (_request, response) => response.end();

// Like an old session store: it calls back from a timer that belongs to no request.
const waiting = [];
setInterval(() => waiting.shift()?.(), 1);
app.use((_request, _response, next) => waiting.push(next));
app.use(express.json());
app.use('/guarded', (_request, _response, next) => next(new RangeError('from a middleware')));

app.use('/api', express.Router().get('/other', answer));
app.use(
  '/api',
  express.Router().post('/users/:id', (_request, response) => {
    requestEnd.measure('ldap', 'bind', () => {});
    response.end();
  }),
);
app.use('/admin', express().get('/pages/:id', answer));
app.get('/throw/:id', () => {
  throw new TypeError('from a handler');
});
app.use((_error, _request, response, _next) => response.sendStatus(500));

const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
