import { OUTPUTS } from "../experiment/store/folder.js";
import { escapeMarkdown } from "../text/escape.js";
import { type AnswerLine, figureNumbers, LEFT_OFF, labelOf, type Part } from "./part.js";

function fileOf(id: string): string {
  return `${OUTPUTS.figures}/${encodeURIComponent(id)}.svg`;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (fields: readonly string[]): string => `| ${fields.join(" | ")} |`;
  return [line(header), line(header.map(() => "---")), ...rows.map((row) => line(row.map(escapeMarkdown)))].join("\n");
}

/** The report for reading in a repository, with the SVG figures beside it. */
export function markdownReport(all: readonly Part[]): string {
  const numbers = figureNumbers(all);
  const answer = ({ label, name, text, advice, notes, figure }: AnswerLine): string => {
    const cited = [
      figure && `Figure ${numbers.get(figure)}`,
      notes.length > 0 && `${notes.length > 1 ? "notes" : "note"} ${notes.join(", ")}`,
    ];
    const references = cited.filter((part) => !!part).join("; ");
    return `- **${label}** · ${escapeMarkdown([name, text, advice, references && `(${references})`].filter((part) => !!part).join(" "))}`;
  };
  const render = (part: Part): string => {
    switch (part.kind) {
      case "title":
        return `# ${escapeMarkdown(part.text)}`;
      case "heading":
        return `## ${part.text}`;
      case "text":
      case "aside":
      case "note":
        return escapeMarkdown(part.text.trim());
      case "warning":
        return `> **Caution.** ${escapeMarkdown(part.text)}`;
      case "command":
        return part.text.replace(/^/gm, "    ");
      case "answers":
        return part.lines.map(answer).join("\n");
      case "table":
        return table(part.header, part.rows);
      case "fold":
        return `<details><summary>${part.summary}</summary>\n\n${renderAll(part.parts)}\n\n</details>`;
      case "contents":
        return "";
      case "files":
        return `${LEFT_OFF} ${part.figures.map(({ id }) => `[${escapeMarkdown(id)}](${fileOf(id)})`).join(", ")}.`;
      case "figure":
      case "picture": {
        const { id, caption } = labelOf(part);
        const others = part.kind === "figure" ? part.figure.views.length - 1 : 0;
        const more =
          others > 0 ? `\n\n${OUTPUTS.page} has ${others} more ${others === 1 ? "view" : "views"} of it.` : "";
        return `![Figure ${numbers.get(id)}](${fileOf(id)})\n\n**Figure ${numbers.get(id)}.** ${escapeMarkdown(caption)}${more}`;
      }
    }
  };
  const renderAll = (parts: readonly Part[]): string =>
    parts
      .map(render)
      .filter((text) => text !== "")
      .join("\n\n");
  return `${renderAll(all)}\n`;
}
