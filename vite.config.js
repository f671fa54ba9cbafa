import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  root: "ui",
  cacheDir: "../node_modules/.vite",
  plugins: [react()],
  logLevel: "warn",
  build: {
    // The content security policy allows no data: fonts or scripts.
    assetsInlineLimit: 0,
    // The page is read from inside the program, so its size costs no download.
    chunkSizeWarningLimit: 2000,
  },
  test: { setupFiles: "src/testing/setup.ts" },
});
