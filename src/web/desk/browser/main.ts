// The desk's one script. Every screen works without it, but for the drawing of pages.

import { enhanceForm } from "./forms.ts";
import { expectPages, showPages } from "./viewer.ts";

async function followJob(box: HTMLElement): Promise<void> {
  for (;;) {
    const answer = await fetch(box.dataset.job ?? "");
    const { hasEnded, text, part } = (await answer.json()) as { hasEnded?: true; text: string; part?: number };
    // The job's own address now leads to its outcome, which so takes its place in the browser's history.
    if (hasEnded) return location.replace(location.pathname);
    const [bar, step] = [box.querySelector("progress"), box.querySelector("p")];
    if (part === undefined) bar?.removeAttribute("value");
    else bar?.setAttribute("value", String(part));
    if (step && step.textContent !== text) step.textContent = text;
  }
}

document.documentElement.classList.add("scripted");
document.querySelectorAll("form").forEach(enhanceForm);
for (const box of document.querySelectorAll<HTMLElement>("[data-job]")) followJob(box).catch(() => location.reload());
for (const box of document.querySelectorAll<HTMLElement>("[data-pdf]")) void showPages(box);
if (document.querySelector("input#source")) expectPages();
for (const button of document.querySelectorAll("[data-print]")) button.addEventListener("click", () => print());

// A file that misses its place would make the browser leave the desk to show it.
for (const name of ["dragover", "drop"] as const) {
  addEventListener(name, (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
}
// A screen that the browser brings back from memory may be out of date, and may hold a passphrase.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
