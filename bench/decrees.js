// Made-up decrees, each unlike the others and the same in every run, as Markdown and as the same text in LaTeX.

const list = (text) => text.split(", ");
const ACTORS = list(
  "The licensing authority, A market trader, The harbour master, An authorised officer, The occupier of the premises, " +
    "The holder of a permit, The Minister, Every carrier, The registrar of vehicles, A person who supplies water",
);
const DUTIES = list(
  "must keep a record of, may suspend, shall publish, must not transfer, may inspect, shall give written notice of, " +
    "must surrender, may vary the conditions of, shall maintain, must produce on demand",
);
const THINGS = list(
  "any licence granted under this Order, the register of approved premises, each consignment that enters the district, " +
    "the schedule of charges, every weighing instrument in use, a certificate of insurance, the plan of the site, " +
    "all goods that are offered for sale, the accounts for the preceding year, any temporary structure",
);
const CONDITIONS = list(
  "within # days of the decision, unless a fee of £# has been paid, where the value exceeds £#, " +
    "for a period of not more than # months, as regulation # requires, before the end of week # of the year, " +
    "if more than # persons are affected, subject to paragraph # of the Schedule",
);
const SUBJECTS = list("Markets, Harbours, Highways, Water, Buildings, Fisheries, Allotments, Taxis, Noise, Libraries");

/** About three pages with 9 articles, and half a page with 1. */
export function decree(number, articles = 9) {
  let state = number * 7919 + 1;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = (choices) => choices[below(choices.length)];
  const sentence = () =>
    `${pick(ACTORS)} ${pick(DUTIES)} ${pick(THINGS)} ${pick(CONDITIONS).replace("#", below(900) + 2)}.`;
  const title = `The ${pick(SUBJECTS)} (No. ${number}) Order`;
  const parts = Array.from({ length: articles }, (_, index) => ({
    heading: `Article ${index + 1}: ${pick(SUBJECTS)}`,
    paragraphs: [1, 2].map((label) => `(${label}) ${sentence()} ${sentence()} ${sentence()}`),
  }));
  const body = (heading) => parts.flatMap((part) => [heading(part.heading), ...part.paragraphs]).join("\n\n");
  return {
    markdown: `---\nlang: en\n---\n\n# ${title}\n\n${body((text) => `## ${text}`)}\n`,
    latex:
      `\\documentclass[11pt,a4paper]{article}\n\\begin{document}\n\\section*{${title}}\n\n` +
      `${body((text) => `\\subsection*{${text}}`).replaceAll("£", "\\pounds ")}\n\\end{document}\n`,
  };
}
