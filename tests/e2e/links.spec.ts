// What holds for the links of all views: Share, the limits, bad keys, and memory.
import { type App, expect, PICTURE_VIEWS, test, VIEWS } from "./app";

async function shared(app: App): Promise<string> {
  await app.press("Share");
  const url = await app.field("Link to this moment").inputValue();
  await app.page.keyboard.press("Escape");
  return url;
}

test("Share carries the stored language of the code, in every view that shows code", async ({ app, page }) => {
  await page.addInitScript(() => localStorage.setItem("permutarium-code", "python"));
  const withCode: string[] = [];
  for (const view of PICTURE_VIEWS) {
    await app.open(view);
    const hasCode = (await page.locator(".code-tools").count()) > 0;
    expect((await shared(app)).includes("code=python"), view).toBe(hasCode);
    if (hasCode) withCode.push(view);
  }
  expect(withCode).toEqual(expect.arrayContaining(["next", "recursion", "genper"]));
});

test("Share carries the best schedule, which the new page offers to check", async ({ app, page }) => {
  await app.open("schedule");
  await app.press("Run");
  await app.shows("status", "done");
  const url = await shared(app);
  await app.open("next");
  await page.goto(url);
  await app.showsRow("3 2 2 3 2 1 1");
  await app.shows("best", 8);
  await app.shows("status", "idle");
  await expect(app.narration).toContainText("Press Run to check");
  await app.field("Award of task 1").fill("4");
  await app.shows("best", "");
});

test("under a bad key's error, every view shows the link's own items", async ({ app, page }) => {
  for (const view of PICTURE_VIEWS) {
    await app.open(view);
    if ((await page.locator("#items").count()) === 0) continue;
    await app.open(view, { items: "wxyz", sort: "sideways" });
    await expect(app.alert, view).toContainText("sort must be one of");
    await expect(app.readout("item-order"), view).toHaveText("w<x<y<z");
    await app.open(view, { items: "pqq", order: "heap", method: "heap" });
    await expect(app.readout("item-order"), view).toHaveText("p<q×2");
  }
});

test("a link of 50,000 keys is refused at its limit, and keeps its first keys", async ({ app }) => {
  await app.open("next", {
    items: "abc",
    ...Object.fromEntries(Array.from({ length: 50_000 }, (_, i) => [`k${i}`, 1])),
  });
  await expect(app.alert).toContainText("the limit is 100");
  await app.showsRow("a b c");
});

test("a table that is too long for a link is kept on the device, and says so", async ({ app, page }) => {
  const name = "工".repeat(150);
  const rows = Array.from({ length: 800 }, (_, i) => `${name}${i},1,${i + 1},1,1`);
  await app.open("schedule", { method: "assignment" });
  await app
    .field("Import tasks")
    .setInputFiles({ name: "tasks.csv", mimeType: "text/csv", buffer: Buffer.from(rows.join("\n")) });
  await expect(app.alert).toContainText("kept on this device");
  await app.field("Name of task 1").fill("First");
  await page.reload();
  await expect(app.field("Name of task 1")).toHaveValue("First");
  await expect(app.field("Name of task 2")).toHaveValue(`${name}1`);
  // One value, and the list of what is kept.
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("permutarium-kept"))),
  ).toHaveLength(2);
  await app.press("Share");
  await expect(page.getByRole("dialog")).toContainText("too long for a link");
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(app.alert).toContainText("this browser does not have it");
  await expect(app.field("Deadline of task 2")).toHaveValue("2");
});

test("going from view to view does not grow the program's memory", async ({ app, page, context }) => {
  await app.open("next");
  const devtools = await context.newCDPSession(page);
  const bytesAfter = async (rounds: number) => {
    for (let round = 0; round < rounds; round++) {
      await page.evaluate(async (views) => {
        for (const view of views) {
          location.hash = `#/${view}`;
          while (document.querySelector("main")?.dataset.view !== view) await new Promise(requestAnimationFrame);
        }
      }, VIEWS);
      // The program's event handlers are freed when the browser collects their functions.
      await devtools.send("HeapProfiler.collectGarbage");
    }
    return app.memoryBytes();
  };
  const warm = await bytesAfter(2);
  // At 4 kB for each view, this would be 400 kB or more.
  expect((await bytesAfter(6)) - warm).toBeLessThanOrEqual(3 * 65_536);
});
