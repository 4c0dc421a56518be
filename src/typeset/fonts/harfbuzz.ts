/** @internal HarfBuzz's types do not compile by themselves, so they stay out of the published ones. */
export let hb: typeof import("harfbuzzjs");

/** It must have finished before any font is opened. */
export async function loadHarfBuzz(): Promise<void> {
  hb = await import("harfbuzzjs");
}
