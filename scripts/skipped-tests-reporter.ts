import type { Reporter, TestModule } from "vitest/node";

/** Names each skipped test with its reason, and fails the run over it where `FAIL_ON_SKIP` is set. */
export default class SkippedTestsReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const skipped = modules.flatMap((module) => [...module.children.allTests("skipped")]);
    for (const test of skipped) {
      const result = test.result();
      const reason = result.state === "skipped" ? result.note : undefined;
      if (reason || process.env.FAIL_ON_SKIP) console.log(`skipped: ${test.fullName}: ${reason ?? "no reason given"}`);
    }
    if (skipped.length > 0 && process.env.FAIL_ON_SKIP) {
      console.error(`${skipped.length} skipped, and FAIL_ON_SKIP is set`);
      process.exitCode = 1;
    }
  }
}
