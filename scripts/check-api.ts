// Fails where this build breaks the released API. With --record, a build that breaks nothing becomes the released one.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { findBreaks, recordReport } from "./api/report.ts";
import { root } from "./setup.mjs";

const { values } = parseArgs({ options: { record: { type: "boolean" } } });
const folder = join(root, "api");

const breaks = await findBreaks(root, folder);
if (breaks.length > 0) {
  console.error(
    [...breaks, "", "These break programs written for the last release: see docs/compatibility.md."].join("\n"),
  );
  process.exitCode = 1;
} else if (values.record) {
  await recordReport(root, folder);
  console.log("api/ now describes this build.");
} else console.log("The released types, commands, tools and JSON are all kept.");
