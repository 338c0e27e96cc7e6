import { defineConfig } from "tsup";
import { bundle } from "../../scripts/bundle.ts";
import shared from "../../tsup.config.ts";

export default defineConfig({ ...shared, ...bundle({ index: "src/index.ts" }) });
