// Generated Markdown, each with the words that its pages must show.

import fc from "fast-check";

const WORDS =
  "ordinance fee Verwaltungsverfahrensgesetz officielle efficient διάταγμα постановление Việt Vie\u0323\u0302t 2026 1,250.50 12(3)(a) §5 ≤40 <name> 2*3*4 ______ पंजीकरण พระราชบัญญัติ".split(
    " ",
  );
const word = fc.oneof(
  { weight: 40, arbitrary: fc.constantFrom(...WORDS) },
  { weight: 1, arbitrary: fc.constant(`https://example.org/${"x".repeat(150)}`) },
);

interface Part {
  source: string;
  body: string[];
  notes: string[];
}

const joined = (parts: Part[], gap: string): Part => ({
  source: parts.map(({ source }) => source).join(gap),
  body: parts.flatMap(({ body }) => body),
  notes: parts.flatMap(({ notes }) => notes),
});
const literal = (source: string, ...body: string[]): Part => ({ source, body, notes: [] });
const wrapped = (part: Part, before: string, after = "", ...shown: string[]) =>
  joined([literal(before, ...shown), part, literal(after)], "");

const words = (maxLength: number) =>
  fc
    .array(word, { minLength: 1, maxLength, size: "max" })
    .map((some) => literal(`w ${some.join(" ")} w`, "w", ...some, "w"));
const phrase = fc
  .tuple(words(14), fc.constantFrom("", "", "*", "**", "~~"))
  .map(([part, mark]) => wrapped(part, mark, mark));
/** The definition is written in braces, and moved to the end of the document. */
const noted = fc.tuple(phrase, words(60)).map(
  ([part, note]): Part => ({
    ...part,
    source: `${part.source}{${note.source}}`,
    body: [...part.body, "^"],
    notes: ["^", ...note.body],
  }),
);
const prose = fc
  .array(fc.oneof({ weight: 6, arbitrary: phrase }, { weight: 1, arbitrary: noted }), { minLength: 1, maxLength: 8 })
  .map((parts) => joined(parts, " "));

const table = fc
  .array(fc.array(fc.oneof(words(3), words(3), words(80)), { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 12,
  })
  .map((rows) => {
    const [head, ...rest] = rows.map((cells) => wrapped(joined(cells, " | "), "| ", " |"));
    return joined([head, literal("|---|"), ...rest], "\n");
  });

const { block } = fc.letrec((tie) => ({
  block: fc.oneof(
    { maxDepth: 3 },
    prose,
    words(8).map((part) => wrapped(part, "## ")),
    table,
    tie("clause"),
    tie("item"),
    tie("quote"),
  ),
  clause: fc
    .tuple(fc.constantFrom("(a)", "(iv)", "4.2", "(17)"), prose)
    .map(([label, part]) => wrapped(part, `${label} `, "", label)),
  item: fc.tuple(fc.integer({ min: 10, max: 99 }), prose, tie("block")).map(([number, first, inner]) => {
    const part = wrapped(joined([first, inner], "\n\n"), `${number}. `, "", `${number}`);
    return { ...part, source: part.source.replaceAll("\n", "\n    ") };
  }),
  quote: tie("block").map((part) => ({ ...part, source: part.source.replace(/^/gm, "> ") })),
}));

export const documents = fc.array(block, { minLength: 1, maxLength: 10 }).map((blocks) => {
  const { source, body, notes } = joined(blocks, "\n\n");
  const definitions: string[] = [];
  const text = source.replace(
    /\{([^}]*)\}/g,
    (_, note) => `[^${definitions.push(`[^${definitions.length + 1}]: ${note}`)}]`,
  );
  const numbered = (some: string[]) => {
    let count = 0;
    return some.map((one) => (one === "^" ? String(++count) : one)).join(" ");
  };
  return { text: [text, ...definitions].join("\n\n"), body: numbered(body), notes: numbered(notes) };
});
