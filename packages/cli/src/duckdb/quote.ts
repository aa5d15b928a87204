// Keys from a log become column names, which cannot be bound. These keep them text.

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** NUL would end the statement, and a name cannot be empty. */
export function canBeQuoted(name: string): boolean {
  return name !== '' && !name.includes('\0');
}
