// Sentry reads its address from SENTRY_DSN.
require('@sentry/node').init({ tracesSampleRate: 1, sendClientReports: false });
