import { type App, expect, test } from "./app";

const FIVE = "0,0;30,0;30,40;0,40;15,60";

async function centre(app: App, city: number): Promise<[number, number]> {
  const box = (await app.button(`City ${city}`).boundingBox())!;
  return [box.x + box.width / 2, box.y + box.height / 2];
}

test("queens are stepped, predicted on the board, and counted", async ({ app, page }) => {
  await app.open("queens");
  await app.showsRow([..."15863724"]);
  await app.press("Run");
  await app.shows("solutions", 92);
  await expect(app.readout("picture")).toContainText(/16,777,216.*40,320.*1,028/);
  await app.press("Next permutation");
  await app.showsRow([..."16837425"]);

  await app.open("queens", { n: 3, predict: 1 });
  await page.locator(".squares rect").first().click();
  await app.shows("score", "1/1");
  await app.field("Queens").fill("17");
  await app.press("Run");
  await expect(app.narration).toContainText(/So far, [1-9]/);
  await app.press("Stop");
  await app.shows("status", "stopped");
  await app.shows("solutions", "");
});

test("a learner who places queens is told which pair attacks", async ({ app }) => {
  await app.open("queens", { n: 4 });
  await app.press("Place queens by hand");
  await app.press("Row 1, column 2");
  await app.press("Row 3, column 4");
  await expect(app.narration).toContainText("rows 1 and 3 attack each other along a diagonal");
  await app.hasKey("hand", "2,0,4");
  await app.press("Back to the search");
  await app.showsRow([..."2413"]);
});

test("a learner draws a tour, and all three methods beat it", async ({ app }) => {
  await app.open("tour", { cities: FIVE });
  for (const city of [1, 2, 3, 4, 5]) await app.press(`City ${city}`);
  for (const method of ["exhaustive", "pruned", "table"]) {
    await app.field("Method").selectOption(method);
    await app.shows("total", 24);
    await app.shows("best", "");
    await app.press("Run");
    await app.shows("status", "done");
    await app.shows("best", 160);
    await app.showsRow([..."12354"]);
    await expect(app.narration).toContainText("Yours is longer by 27");
  }
  await expect(app.readout("picture")).toContainText(/24 tours, .* nodes, .*52 paths, /);
  await expect(app.field("Forecast")).not.toContainText("?");
  await app.press("Step forward");
  await app.showsRow("1 2");
});

test("cities are dragged, added and removed, and the change can be undone", async ({ app, page }) => {
  const cities = "0,0;100,0;100,100;0,100";
  await app.open("tour", { cities, mine: "2,4" });
  const [[left, bottom], [right, top]] = [await centre(app, 1), await centre(app, 3)];
  const drag = async (city: number, x: number, y: number) => {
    await page.mouse.move(...(await centre(app, city)));
    await page.mouse.down();
    await page.mouse.move(x, y, { steps: 2 });
    await page.mouse.up();
  };
  await drag(1, (left + right) / 2, bottom);
  await app.hasKey("cities", "50,0;100,0;100,100;0,100");
  await page.mouse.click((left + right) / 2, (top + bottom) / 2);
  await app.hasKey("cities", "50,0;100,0;100,100;0,100;50,50");
  await drag(1, right + 200, top);
  await app.hasKey("mine", "1,3");
  await app.press("Undo");
  await app.hasKey("mine", "2,4");
  await app.button("City 5").press("ArrowUp");
  await app.hasKey("cities", "50,0;100,0;100,100;0,100;50,52");
});

test("a bad line of a file is named, and the cities stay", async ({ app }) => {
  await app.open("tour", { cities: FIVE });
  const give = (text: string) =>
    app.field("Import cities").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await give("x,y\n1,2\n3,four\n5,6");
  await expect(app.alert).toContainText("Line 3");
  await app.hasKey("cities", FIVE);
  await give("x,y\n1,2\n3,4\n5,6");
  await app.shows("total", 2);
  await expect(app.alert).toHaveCount(0);
});

test("past its limit, a method gives its forecast and offers the next", async ({ app, page }) => {
  await app.open("tour", { n: 15 });
  await expect(page.locator(".limit")).toContainText(/up to 14 cities.*87,178,291,200 tours would take/);
  await expect(app.button("Run")).toBeDisabled();
  await app.press("Use “Branch and bound”");
  await app.press("Run");
  await app.shows("status", "done");
});
