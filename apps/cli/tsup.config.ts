import { cp } from "node:fs/promises";
import { defineConfig } from "tsup";
import { bundle } from "../../scripts/bundle.ts";
import shared from "../../tsup.config.ts";

export default defineConfig({
  ...shared,
  ...bundle({ pdf: "src/pdf.ts" }),
  onSuccess: () => cp("../../skills", "dist/skills", { recursive: true }),
});
