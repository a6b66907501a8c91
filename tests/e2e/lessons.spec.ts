import { readFileSync } from "node:fs";
import { expect, PHONES, test } from "./app";

type Stop = {
  id?: string | number;
  title: string;
  link: string;
  answers?: { text: string; right?: boolean }[];
  rows?: { text: string; right?: boolean }[];
};
type Lesson = { title: string; stops: Stop[]; recap: string[] };
const read = (name: string) => JSON.parse(readFileSync(`public/lessons/${name}.json`, "utf8"));

for (const name of read("index")) {
  const lesson: Lesson = read(name);

  test(`every stop of the lesson ${name} opens, and it ends with a recap`, async ({ app, page }) => {
    expect(lesson.stops.some((stop) => stop.answers)).toBe(true);
    await app.open("lessons");
    await page.getByRole("link", { name: lesson.title, exact: true }).click();
    const panel = page.locator(".lesson");
    for (const stop of lesson.stops) {
      await expect(panel.getByRole("heading", { level: 2 })).toHaveText(stop.title);
      await expect(page.locator("main")).toHaveAttribute("data-view", stop.link.match(/\w+/)![0]);
      await app.showsPictureFirst();
      await expect(app.alert).toHaveCount(0);
      expect(stop.answers?.filter((answer) => answer.right).length ?? 1).toBe(1);
      for (const answer of stop.answers ?? []) {
        await panel.getByRole("button", { name: answer.text, exact: true }).click();
        await expect(panel.locator(".verdict")).toContainText(answer.right ? "Right." : "Not quite.");
      }
      const row = stop.rows?.find((one) => one.right);
      for (const tile of row?.text.split(" ") ?? [])
        await panel.getByRole("button", { name: tile, exact: true }).press("Enter");
      if (row) await expect(panel.locator(".verdict")).toContainText("Right.");
      await panel.getByRole("link", { name: /^(Continue|Finish)$/ }).press("Enter");
    }
    await expect(page.locator(".recap li")).toHaveText(lesson.recap);
    await page.getByRole("link", { name: "Practise this lesson" }).click();
    await expect(app.readout("question")).toBeVisible();
  });

  test(`every stop of the lesson ${name} fits a phone, either way up`, async ({ app, page }) => {
    for (const size of PHONES) {
      await page.setViewportSize(size);
      for (const [index, stop] of lesson.stops.entries()) {
        await page.goto(
          `${app.site}${stop.link}${stop.link.includes("?") ? "&" : "?"}lesson=${name}&stop=${stop.id ?? index + 1}`,
        );
        await expect(page.locator(".lesson h2")).toHaveText(stop.title);
        await app.showsPictureFirst();
      }
    }
  });
}

test("a stop has a link of its own, and a faulty lesson is named", async ({ app, page }) => {
  await page.goto(`${app.site}#/lessons?lesson=next-permutation&stop=3`);
  await expect(app.narration).toContainText("p = 2");
  await app.isAccessible();
  await page.route("**/mine.json", (route) => route.fulfill({ json: { title: "Mine" } }));
  await app.open("next", { lesson: "mine" });
  await expect(app.alert).toContainText(/mine.json.*summary/);
  await page.route("**/page.json", (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html>" }));
  await app.open("next", { lesson: "page" });
  await expect(app.alert).toContainText("no lesson “page”");
  app.expectFaults(/404/);
  await app.open("next", { lesson: "missing" });
  await expect(app.alert).toContainText("no lesson “missing”");
});

test("a lesson file in the first release's format still works", async ({ app, page }) => {
  const stops = [
    {
      title: "One",
      link: "#/classic?n=4&order=sjt",
      text: "<b>Play</b>",
      question: "Ready?",
      answers: [{ text: "Yes", why: "Good.", right: true }],
    },
    { title: "Two", link: "#/next?items=abbc&rank=2&step=1", text: "Look." },
  ];
  await page.route("**/old.json", (route) =>
    route.fulfill({ json: { title: "Old", summary: "", minutes: 1, credit: "", stops } }),
  );
  await page.goto(`${app.site}#/lessons?lesson=old`);
  await expect(page.locator(".lesson")).toContainText("<b>Play</b>");
  await page.goto(`${app.site}#/lessons?lesson=old&stop=2`);
  await app.showsRow([..."acbb"]);
  await page.getByRole("link", { name: "Finish" }).click();
  await expect(page.locator("main")).toHaveAttribute("data-view", "lessons");
});

test("the clicker takes a stop's steps, shows its answer, and goes on", async ({ app, page }) => {
  await page.goto(`${app.site}#/lessons?lesson=next-permutation&stop=4`);
  await app.showsRow("1 3 6 5 4 2");
  await app.press("Present");
  await page.keyboard.press("PageDown");
  await app.showsRow("1 4 6 5 3 2");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".lesson .verdict")).toContainText("Right.");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".lesson h2")).toHaveText("Reverse");
  await page.keyboard.press("PageUp");
  await expect(page.locator(".lesson h2")).toHaveText("Swap");
  await app.button("Leave the lesson").press("Enter");
  await expect(page.locator("main")).toBeFocused();
});

test("a stop conceals a part until its question is answered", async ({ app, page }) => {
  await page.goto(`${app.site}#/lessons?lesson=shuffling&stop=divide`);
  await app.press("Yes");
  await expect(app.narration).toBeHidden();
  await expect(page.locator(".ways-block")).toBeHidden();
  await app.press("No");
  await expect(app.narration).toBeVisible();
  await expect(page.locator(".ways-block")).toBeVisible();
});

test("a task is seen to be done, and progress survives a reload until it is cleared", async ({ app, page }) => {
  await page.goto(`${app.site}#/lessons?lesson=next-permutation&stop=5`);
  await app.shows("task", "open");
  await app.press("Step forward");
  await app.shows("task", "done");
  await app.open("lessons");
  await page.reload();
  const resume = page.getByRole("link", { name: /Go on \(1 of \d+ stops done\)/ });
  await expect(resume).toBeVisible();
  await app.press("Clear my progress");
  await page.reload();
  await expect(page.locator(".lessons .card").first()).toBeVisible();
  await expect(resume).toHaveCount(0);
});

test("the next stop is three presses of Tab away, and a double tap skips none", async ({ app, page }) => {
  await page.goto(`${app.site}#/lessons?lesson=next-permutation`);
  for (const title of ["Dictionary order", "Try the obvious thing"]) {
    await expect(page.locator(".lesson")).toBeFocused();
    for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await expect(page.locator(".lesson h2")).toHaveText(title);
  }
  await page.getByRole("link", { name: "Continue" }).dblclick({ delay: 30 });
  await page.getByRole("link", { name: "Back" }).click();
  await expect(page.locator(".lesson h2")).toHaveText("Try the obvious thing");
});
