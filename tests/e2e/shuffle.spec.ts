import { expect, test } from "./app";

test("a seed gives its shuffle, step by step and back", async ({ app, page }) => {
  await app.open("shuffle", { items: "abcdefgh", seed: 2026 });
  await app.showsRow([..."abcdefgh"]);
  await app.press("Step forward", 2);
  await app.showsRow([..."abcdhfge"]);
  await page.keyboard.press("End");
  await app.showsRow([..."bahdcfge"]);
  await app.hasKey("step", 15);
  await page.reload();
  await app.showsRow([..."bahdcfge"]);
  await app.fill("Seed", "18446744073709551616");
  await expect(app.alert).toContainText("seed");
  await expect(app.button("Run")).toBeDisabled();
});

test("counts the ways exactly, for up to 7 items", async ({ app }) => {
  await app.open("shuffle", { items: "abc" });
  await app.shows("ways", "[1,1,1,1,1,1]");
  await app.choose("Method", "naive");
  await app.shows("ways", "[4,5,5,5,4,4]");
  await app.choose("Show", "ways");
  await expect(app.narration).toContainText("27 ways");
  await app.choose("Method", "sattolo");
  await app.shows("ways", "[0,0,0,1,1,0]");
  await app.field("Items").fill("1..200");
  await expect(app.narration).toContainText("up to 7 items");
  await expect(app.readout("ways")).toHaveCount(0);
});

test("workers run real shuffles, and can be stopped", async ({ app }) => {
  await app.open("shuffle", { items: "abc", method: "sattolo", shuffles: 1000000 });
  await app.press("Run");
  await app.shows("status", "done");
  await expect(app.narration).toContainText(
    /In 1,000,000 shuffles, the rarest permutation came 0 times, and the commonest 50\d,\d+ times/,
  );
  await app.isAccessible();
  await app.open("shuffle", { items: "1..200", shuffles: 1000000000 });
  await app.press("Run");
  await expect(app.narration).toContainText("The map shows");
  await app.press("Stop");
  await app.shows("status", "stopped");
});

test("judges the distinct results, and a GIF keeps the tab on show", async ({ app, page }) => {
  await app.open("shuffle", { items: "abb", method: "naive", show: "ways" });
  await app.shows("outcomes", "[9,9,9]");
  await app.shows("ways", "[4,5,5,5,4,4]");
  await expect(app.narration).toContainText("This is fair");
  await app.press("Save as GIF");
  const saved = page.waitForEvent("download");
  await page.getByRole("dialog").getByRole("button", { name: "Save", exact: true }).click();
  await saved;
  await expect(app.narration).toContainText("This is fair");
  expect([app.key("show"), app.key("step")]).toEqual(["ways", null]);
});
