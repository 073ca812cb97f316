// Users' text stays text, wherever it goes.

/** One word for a POSIX shell. */
export function shellWord(text: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** For an attribute too, where a parser would turn white space into spaces. What XML cannot hold becomes �. */
export function escapeXml(text: string): string {
  return escapeHtml(text)
    .replace(/[\t\n\r\x7f-\x9f]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "�");
}

/** One line of Markdown, safe in a table cell too. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/[&<>]/g, escapeHtml)
    .replace(/[\\`*_[\]|~$]|^[#+=-]|(?<=^\d+)[.)]|:(?=\/\/)/g, "\\$&");
}

/** A CSV field that no spreadsheet takes for a formula. */
export function csvText(text: string): string {
  return `"${text
    .replace(/\s+/g, " ")
    .replace(/^(?= ?[=+@-])/, "'")
    .replaceAll('"', '""')}"`;
}

/** Text with no control characters, which a terminal might obey. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "�");
}

/** Whether Windows takes a file name for a device, as it does `nul` and `con.txt`. */
export function isWindowsDevice(name: string): boolean {
  return globalThis.process?.platform === "win32" && /^(con|prn|aux|nul|(com|lpt)[\d¹²³])(\.|$)/i.test(name);
}

/**
 * One harmless step of a path.
 *
 * @example
 * fileName("../my run"); // "my-run"
 */
export function fileName(text: string): string {
  const name = [
    ...text
      .normalize("NFC")
      .replace(/[^\p{L}\p{N}_.-]+/gu, "-")
      .replace(/\.{2,}/g, "-"),
  ]
    .slice(0, 50)
    .join("");
  const trimmed = name.replace(/^[.-]+|[.-]+$/g, "") || "experiment";
  return isWindowsDevice(trimmed) ? `_${trimmed}` : trimmed;
}
