// The document model in one line, so that a test can say what it expects.

function inlines(content): string {
  const merged = [];
  for (const inline of content) {
    const style = Object.entries(inline.style ?? {})
      .flatMap(([key, value]) => (value ? [key === "script" ? value : key] : []))
      .sort()
      .join("+");
    const text =
      inline.kind === "text"
        ? inline.text
        : inline.kind === "break"
          ? "⏎"
          : `^${inline.note.label}[${outline(inline.note.blocks)}]`;
    if (merged.at(-1)?.style === style) merged.at(-1).text += text;
    else if (text !== "") merged.push({ style, text });
  }
  return merged
    .map(({ style, text }) => (style ? `{${style} ${text}}` : text))
    .join("")
    .trim();
}

const cell = ({ blocks, span, continues }) => `${continues ? "↑" : ""}${outline(blocks)}${span > 1 ? `×${span}` : ""}`;
const rows = (table) => table.map((row) => row.map(cell).join("|")).join(" ; ");

const SHOW = {
  paragraph: ({ content, align }) => (align === "center" ? `><${inlines(content)}` : inlines(content)),
  heading: ({ level, content }) => `h${level} ${inlines(content)}`,
  list: ({ indent, items }) =>
    "→".repeat(indent) + items.map(({ label, blocks }) => `${inlines(label)}[${outline(blocks)}]`).join(" "),
  table: ({ head, body }) => `table ${rows(head)} == ${rows(body)}`,
  figure: ({ caption }) => `figure ${inlines(caption)}`,
  quote: ({ blocks }) => `> [${outline(blocks)}]`,
  definition: ({ term, blocks }) => `${inlines(term)}: [${outline(blocks)}]`,
  verbatim: ({ text }) => `verbatim ${text}`,
  rule: () => "rule",
};

export function outline(blocks): string {
  return blocks.map((block) => SHOW[block.kind](block)).join(" / ");
}
