import { defineConfig } from "vite";

export default defineConfig({
  base: "/ui/",
  logLevel: "warn",
  // web/public holds the source of the public pages, not files to be served as they are.
  publicDir: false,
  build: {
    outDir: "../dist/web",
    emptyOutDir: true,
    // The content policy allows no data: addresses.
    assetsInlineLimit: 0,
    // One script, so that a page that has opened needs nothing more from a network that comes and goes.
    chunkSizeWarningLimit: 1000,
    license: { fileName: "licenses.md" },
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  server: { proxy: { "^/(?!ui(/|$))": { target: "http://127.0.0.1:5112", changeOrigin: false } } },
});
