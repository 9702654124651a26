import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative addresses work under any sub-path.
  base: "./",
  server: { port: Number(process.env.PORT ?? 5173), watch: { ignored: ["**/target/**"] } },
  optimizeDeps: {
    entries: ["index.html"],
    rolldownOptions: { transform: { jsx: { importSource: "preact" } } },
  },
  test: { include: ["web/**/*.test.ts", "tests/**/*.test.ts"], testTimeout: 300_000 },
});
