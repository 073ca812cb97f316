/** Rows as lines whose fields stand under each other. */
export function alignedLines(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  return rows.map((row) =>
    row
      .map((field, column) => field.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}
