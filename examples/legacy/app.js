// biome-ignore-all lint/complexity/useArrowFunction: written as it would have been in 2015
// An old app that knows nothing of telemetry: Express 4, callbacks and a small pg pool.
var express = require('express');
var pg = require('pg');

var pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 2 });
var app = express();
var members = express.Router();

app.use(express.urlencoded({ extended: false }));
app.use('/members', members);

app.get('/health', function (_req, res) {
  res.send('ok');
});

members.get('/:id', function (req, res, next) {
  pool.query('SELECT * FROM members WHERE id = $1', [req.params.id], function (err, result) {
    if (err) return next(err);
    if (!result.rows.length) return res.sendStatus(404);
    res.json(result.rows[0]);
  });
});

// One query for the loans, then one more for each book.
members.get('/:id/loans', function (req, res, next) {
  pool.query('SELECT book FROM loans WHERE member = $1', [req.params.id], function (err, loans) {
    var titles = [];
    if (err) return next(err);
    (function nextBook() {
      var loan = loans.rows[titles.length];
      if (!loan) return res.json(titles);
      pool.query('SELECT title FROM books WHERE id = $1', [loan.book], function (err, books) {
        if (err) return next(err);
        titles.push(books.rows[0].title);
        nextBook();
      });
    })();
  });
});

members.post('/:id/loans', function (req, res, next) {
  pool.connect(function (err, client, release) {
    if (err) return next(err);
    client.query(
      'INSERT INTO loans VALUES ($1, $2)',
      [req.params.id, req.body.book],
      function (err) {
        release();
        if (err) return next(err);
        res.sendStatus(201);
      },
    );
  });
});

app.use(function (_err, _req, res, _next) {
  res.sendStatus(500);
});

var server = app.listen(process.env.PORT || 0, '127.0.0.1', function () {
  if (process.send) process.send(server.address().port);
});
