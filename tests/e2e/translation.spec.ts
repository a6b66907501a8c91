// The page under a browser's translation, which is imitated here by putting words in capitals.
import type { Page } from "@playwright/test";
import { expect, STEPPING_VIEWS, test, VIEWS } from "./app";

/**
 * As Chrome does, replaces each text node that may be translated with two nested `<font>` elements.
 * A translation may also reorder a sentence, so this moves the last element of some to the front.
 */
function translate(page: Page): Promise<void> {
  return page.evaluate(() => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes: Text[] = [];
    while (walker.nextNode()) nodes.push(walker.currentNode as Text);
    for (const node of nodes) {
      const parent = node.parentElement!;
      if (!node.data.trim() || parent.closest("font, textarea, option, [translate=no]")) continue;
      const [outer, inner] = [document.createElement("font"), document.createElement("font")];
      inner.textContent = node.data.toUpperCase();
      outer.append(inner);
      parent.insertBefore(outer, node);
      node.remove();
      const last = [...parent.children].findLast((child) => child.tagName !== "FONT");
      if (last && parent.matches(".narration > span")) parent.prepend(last);
    }
  });
}

/** All the words of the view, in capitals. */
function words(page: Page): Promise<string> {
  return page.locator("main").evaluate((main) => main.textContent.toUpperCase());
}

test("every view that steps says the same with and without translation", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const view of [...STEPPING_VIEWS, "list"]) {
    await app.open(view);
    const start = await app.narration.textContent();
    for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft", "ArrowRight"]) {
      await translate(page);
      await page.keyboard.press(key);
    }
    await expect(app.narration).not.toHaveText(start!, { ignoreCase: true });
    const sentence = await app.narration.textContent();
    const translated = await page.locator(".stage").evaluate((stage) => stage.textContent.toUpperCase());
    await page.reload();
    await expect(app.narration).toHaveText(sentence!, { ignoreCase: true });
    await expect.poll(async () => (await words(page)).includes(translated), { message: view }).toBe(true);
  }
});

test("no view lets its items, code or formulas be translated", async ({ app, page }) => {
  for (const view of VIEWS) {
    await app.open(view, { items: "turkey, china, chad" });
    await translate(page);
    const translated = await page.locator("main font font").allTextContents();
    expect(translated.length, view).toBeGreaterThan(0);
    expect
      .soft(
        translated.filter((text) => /\b(TURKEY|CHINA|CHAD)\b/.test(text)),
        view,
      )
      .toEqual([]);
    expect
      .soft(await page.locator(":is(.picture > svg, .chips, .code, code, var, pre) font").allTextContents(), view)
      .toEqual([]);
  }
});

test("the score and the verdict stay current", async ({ app, page }) => {
  await app.open("shuffle", { items: "aI", predict: 1 });
  await translate(page);
  await app.readout("question").getByRole("textbox").fill("2");
  await page.keyboard.press("Enter");
  await expect(app.readout("score")).toHaveText("Score 1 of 1");
  await translate(page);
  await expect(app.readout("question").getByRole("button")).toHaveText(["a", "I"]);
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(".verdict")).toHaveText("");
});
