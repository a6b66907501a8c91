import { expect, PHONES, test } from "./app";

test("times every order in both forms, judges the paper's ranking, and downloads", async ({ app }) => {
  await app.open("race", { n: 7 });
  await app.shows("status", "idle");
  await app.press("Run");
  await expect(app.readout("status")).toHaveAttribute("data-value", "done", { timeout: 60_000 });
  await expect(app.narration).toContainText(/ranking (holds|does not hold) here/);
  await expect(app.alert).toHaveCount(0);
  const lines = (await app.download()).bytes.toString().trim().split("\r\n");
  expect(lines).toContain("Thongchiew,paper,7,0.000968000");
  const measured = lines.filter((line) => /,(plain|vectorised),/.test(line));
  expect(measured).toHaveLength(10 * 2 * 2);
  expect(measured.filter((line) => line.startsWith("Zaks"))).toHaveLength(2 * 2);
  expect(measured.every((line) => Number(line.split(",")[3]) > 0)).toBe(true);
  await app.isAccessible();
});

test("stops", async ({ app, page }) => {
  await app.open("race", { n: 14 });
  await app.press("Run");
  await expect(page.locator(".meter")).toContainText("left");
  await app.press("Stop");
  await app.shows("status", "stopped");
  await expect.poll(() => page.workers().length).toBe(0);
});

test("opens on the paper's times, for the nearest size that it has", async ({ app, page }) => {
  await app.open("race", { n: 3 });
  await expect(app.readout("picture")).toContainText(/6 items.*PGuES7.00 µs.*Thongchiew141 µs/);
  for (const phone of PHONES) {
    await page.setViewportSize(phone);
    await app.showsPictureFirst();
  }
});
