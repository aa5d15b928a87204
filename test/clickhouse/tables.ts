// The column types and sort orders of the two generations of the Collector's logs table.
const COLUMNS = `Timestamp DateTime64(9), TraceId String, SpanId String, SeverityNumber UInt8,
  ServiceName LowCardinality(String), Body String, LogAttributes Map(LowCardinality(String), String),
  ResourceAttributes Map(LowCardinality(String), String)`;

export const LAYOUTS = {
  current: `(${COLUMNS}, EventName String) ENGINE = MergeTree PARTITION BY toDate(Timestamp)
    ORDER BY (toStartOfFiveMinutes(Timestamp), ServiceName, Timestamp)`,
  older: `(${COLUMNS}, TimestampTime DateTime DEFAULT toDateTime(Timestamp)) ENGINE = MergeTree
    PARTITION BY toDate(TimestampTime) PRIMARY KEY (ServiceName, TimestampTime)
    ORDER BY (ServiceName, TimestampTime, Timestamp)`,
};

/** As the exporter stores a record: every attribute becomes a string. */
export function toRow({ type, timestamp, traceId, spanId, severityNumber, attributes, resource }) {
  const strings = Object.entries(attributes).map(([key, value]) => [
    key,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  return {
    Timestamp: timestamp,
    TraceId: traceId,
    SpanId: spanId,
    SeverityNumber: Number(severityNumber),
    ServiceName: resource['service.name'] ?? '',
    Body: `${type} GET /a 200`,
    EventName: type,
    LogAttributes: Object.fromEntries(strings),
    ResourceAttributes: resource,
  };
}

export function createTable(session, name, rows, layout = LAYOUTS.current) {
  session.query(`CREATE TABLE ${name} ${layout}`);
  const settings = "date_time_input_format = 'best_effort', input_format_skip_unknown_fields = 1";
  session.query(
    `INSERT INTO ${name} SETTINGS ${settings} FORMAT JSONEachRow ${rows.map((row) => JSON.stringify(row)).join('\n')}`,
  );
  return name;
}
