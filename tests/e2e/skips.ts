// A reporter that makes a skipped test hard to miss, and in CI a failure.
import type { FullResult, Reporter, TestCase } from "@playwright/test/reporter";

export default class Skips implements Reporter {
  private readonly skipped: string[] = [];

  onTestEnd(test: TestCase): void {
    if (test.expectedStatus !== "skipped") return;
    const reason = test.annotations.find(({ description }) => description)?.description ?? "No reason is given.";
    this.skipped.push(`  ${test.title}: ${reason}`);
  }

  async onEnd(): Promise<{ status: FullResult["status"] } | undefined> {
    if (this.skipped.length === 0) return;
    console.error(`\n\x1b[1;31mNOT TESTED, because these were skipped:\x1b[0m\n${this.skipped.join("\n")}\n`);
    if (process.env.CI) return { status: "failed" };
  }
}
