import gettext from "@msgkit/gettext/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [gettext()],
  preview: { headers: { "Content-Security-Policy": "default-src 'self'" } },
});
