import type { Reporter, TestModule } from "vitest/node";

/** The corpus is no part of the project, so a machine may lack it. Anything else that a test needs can be installed. */
export const NO_CORPUS = "needs PDF_CORPUS";

/** Names each skipped test with its reason. Where `FAIL_ON_SKIP` is set, any reason but `NO_CORPUS` fails the run. */
export default class SkippedTestsReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    let unexcused = 0;
    for (const test of modules.flatMap((module) => [...module.children.allTests("skipped")])) {
      const result = test.result();
      const reason = result.state === "skipped" ? result.note : undefined;
      if (reason || process.env.FAIL_ON_SKIP) console.log(`skipped: ${test.fullName}: ${reason ?? "no reason given"}`);
      if (reason !== NO_CORPUS) unexcused++;
    }
    if (unexcused > 0 && process.env.FAIL_ON_SKIP) {
      console.error(`${unexcused} skipped, and FAIL_ON_SKIP is set`);
      process.exitCode = 1;
    }
  }
}
