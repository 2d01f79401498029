import gettext from "@msgkit/gettext/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // The pseudo-locales are on show here. An app for real readers would leave them out of its build.
  plugins: [react(), gettext({ pseudo: true })],
  preview: { headers: { "Content-Security-Policy": "default-src 'self'" } },
});
