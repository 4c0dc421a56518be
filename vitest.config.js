import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const SLOW = "test/**/*.slow.test.ts";

const tier = (name, own) => ({
  test: {
    name,
    ...own,
    // Loading the source anew for each file would take longer than most files' tests.
    isolate: false,
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

export default defineConfig({
  test: {
    globalSetup: ["test/support/global-setup.ts"],
    // Vitest would leave one core idle. Set in a project, this would override --maxWorkers.
    maxWorkers: availableParallelism(),
    projects: [
      // A test that needs one of the system's fonts then fails everywhere, and not only where that font is missing.
      tier("quick", { include: ["test/**/*.test.ts"], exclude: [SLOW], env: { DECREE_FONT_PATH: "" } }),
      tier("slow", { include: [SLOW] }),
    ],
  },
});
