import { defineConfig } from "tsup";

/** Shared by every package, whose build script names its entries. Declarations come from `tsc`. */
export default defineConfig({
  format: "esm",
  target: "node20",
  clean: true,
  silent: true,
  removeNodeProtocol: false,
});
