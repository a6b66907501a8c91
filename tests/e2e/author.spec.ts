import { expect, test } from "./app";

test("a moment becomes a stop, whose link opens in a browser that has never seen it", async ({ app, page }) => {
  await app.open("next", { items: "acb", play: 0 });
  await app.press("Share");
  await expect(page.getByTestId("qr-code").locator("svg")).toBeVisible();
  await app.press("Add to my lesson");
  await app.field("Title").fill("<b>First</b>");
  await app.field("The learner").selectOption("build");
  await app.field("Question").fill("What comes next?");
  await app.field("Answer").fill("b a c");
  const preview = page.frameLocator("iframe");
  await expect(preview.getByTestId("question")).toContainText("What comes next?abc");
  await app.press("Point at");
  await preview.getByTestId("narration").click();
  await expect(preview.getByTestId("narration")).toHaveClass(/part-pointed/);
  await app.button("Delete").dblclick();
  await app.press("Undo");
  await expect(app.field("Title")).toHaveValue("<b>First</b>");
  await page.reload();
  await expect(app.field("Answer")).toHaveValue("b a c");
  await app.isAccessible();

  const link = await app.value("lesson-link");
  await page.goto("about:blank");
  await page.goto(app.site);
  await page.evaluate(() => localStorage.clear());
  await page.goto(`${link}&embed=1`);
  const panel = page.locator(".lesson");
  await expect(panel).toContainText("not by Permutarium");
  await expect(panel.getByRole("heading", { level: 2 })).toHaveText("<b>First</b>");
  await panel.getByRole("link", { name: "Finish" }).click();
  await page.locator(".undone").getByRole("link", { name: "1. <b>First</b>" }).click();
  await app.hasKey("embed", 1);
  for (const tile of "bac") await panel.getByRole("button", { name: tile, exact: true }).click();
  await panel.getByRole("link", { name: "Finish" }).click();
  await expect(page.locator(".recap")).toContainText("done every stop");
  await page.goto(link.slice(0, -9));
  await expect(app.alert).toContainText("damaged or cut short");
});

test("a lesson's file is imported, and saved again whole", async ({ app, page }) => {
  await app.open("author");
  await app.field("Import lesson").setInputFiles("public/lessons/genper.json");
  await expect(page.locator(".author")).toContainText(/some mail cuts.*too long for a QR code/s);
  const saved = JSON.parse((await app.download("Save lesson file")).bytes.toString());
  const original = await (await page.request.get(`${app.site}lessons/genper.json`)).json();
  expect(saved).toEqual(original);
  await app
    .field("Import lesson")
    .setInputFiles({ name: "a.json", mimeType: "application/json", buffer: Buffer.from("{\n,") });
  await expect(app.alert).toContainText("line 2");
  await app.field("Start from").selectOption("shuffling");
  await expect(app.field("Lesson title")).toHaveValue("A fair shuffle");
  await app.press("Undo");
  await expect(app.field("Lesson title")).toHaveValue(original.title);
});
