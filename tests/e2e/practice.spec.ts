import type { FrameLocator, Page } from "@playwright/test";
import { parse } from "gift-pegjs";
import { type App, expect, link, PHONES, test } from "./app";

type Question = { ask: string; row: string[]; rank?: string };

/** Every different permutation, in dictionary order, by brute force. */
function permutations(items: string[]): string[] {
  if (items.length === 0) return [""];
  const rests = (item: string) => permutations(items.toSpliced(items.indexOf(item), 1)).map((rest) => item + rest);
  return [...new Set(items)].sort().flatMap(rests);
}

function solve({ ask, row, rank }: Question): string {
  const all = permutations(row);
  const own = all.indexOf(row.join(""));
  return String({ next: all[own + 1], rank: own, unrank: all[Number(rank)], count: all.length }[ask]);
}

async function question(where: Page | FrameLocator): Promise<Question> {
  return JSON.parse((await where.getByTestId("question").getAttribute("data-value"))!);
}

/** Answers the question with this number, rightly unless `text` is given. */
async function answer(where: Page | FrameLocator, number: number, text?: string): Promise<void> {
  await expect(where.getByText(`Question ${number} of`)).toBeVisible();
  await where.getByLabel("Answer", { exact: true }).fill(text ?? solve(await question(where)));
  await where.getByRole("button", { name: "Check" }).click();
  await expect(where.locator(".exercise .verdict")).toContainText(text ? "Not quite." : "Right.");
  await where.getByRole("button", { name: "Next question" }).click();
}

async function handIn(app: App, name: string, isSecondRight: boolean): Promise<string> {
  await app.open("practice", { topic: "count", count: 2, vary: 1 });
  await app.field("Your name").fill(name);
  await app.press("Start");
  await answer(app.page, 1);
  await answer(app.page, 2, isSecondRight ? undefined : "1");
  return app.field("Link to hand in").inputValue();
}

test("the choice of set folds away once there is work to lose", async ({ app, page }) => {
  await app.open("practice");
  await expect(app.button("Selections")).toBeVisible();
  await answer(page, 1);
  await expect(app.button("Selections")).toBeHidden();
  await page.getByText("Choose another set").click();
  await app.press("Selections");
  await app.shows("score", "0/0");
  await expect(page.locator("main a[href*=teacher]")).toHaveCount(0);
  await app.press("Back to that set");
  await app.shows("score", "1/1");
});

test("a calculation shows its value, a double tap keeps its verdict, and the working opens on a phone", async ({
  app,
  page,
}) => {
  await page.setViewportSize(PHONES[0]);
  await app.open("practice", { topic: "count" });
  const verdict = await page.locator(".verdict[aria-live]").elementHandle();
  await app.field("Answer").fill("5!/2!");
  await expect(page.locator(".answer-value")).toHaveText("“5!/2!” is read as 60.");
  await app.field("Answer").dispatchEvent("keydown", { key: "Enter", keyCode: 229 });
  await app.shows("score", "0/0");
  await app.button("Check").dblclick();
  await expect.poll(() => verdict!.evaluate((one) => one.isConnected && one.textContent)).toContain("Right.");
  await expect(app.button("Next question")).toBeFocused();
  const example = await page.getByRole("link", { name: "worked out" }).getAttribute("href");
  await app.press("Next question");
  await expect(app.field("Answer")).toBeFocused();
  await page.goto(app.site + example);
  await expect(page.locator(".screen > .side")).toBeInViewport();
});

test("two students share a browser, and each can go on and correct their name", async ({ app, page }) => {
  await handIn(app, "Ann Le", true);
  await app.field("Your name").fill("Ann Lee");
  await app.shows("score", "2/2");
  await app.press("Start afresh");
  await handIn(app, "Bo", false);
  await page.goto("about:blank");
  await app.open("practice", { topic: "count", count: 2, vary: 1 });
  await expect(page.locator(".saved-work li")).toHaveText([/Go on as Bo/, /Go on as Ann Lee/]);
  await app.press("Go on as Ann Lee");
  await app.shows("score", "2/2");
});

test("a whole set is marked as brute force marks it, and survives a reload", async ({ app, page }) => {
  await app.open("practice", { level: 2, count: 6, seed: 9 });
  for (const number of [1, 2, 3]) await answer(page, number);
  await app.hasKey("review", null);
  await page.reload();
  await app.shows("score", "3/3");
  for (const number of [4, 5, 6]) await answer(page, number);
  await expect(page.getByRole("heading", { name: "You got 6 of 6 right" })).toBeVisible();
  await app.isAccessible();
});

test("tiles give an answer, and an unreadable one is not marked", async ({ app, page }) => {
  await app.open("practice", { topic: "next" });
  await app.field("Answer").fill("x y z");
  await app.press("Check");
  await expect(app.alert).toContainText("has not been marked");
  await app.shows("score", "0/0");
  await app.field("Answer").fill("");
  for (const item of solve(await question(page))) await app.press(item);
  await app.press("Check");
  await app.shows("score", "1/1");
});

test("a wrong answer is told its mistake, and what to revise", async ({ app, page }) => {
  await app.open("practice", { topic: "rank", count: 1 });
  const asked = await question(page);
  await app.field("Answer").fill(String(Number(solve(asked)) + 1));
  await app.field("Answer").press("Enter");
  await expect(page.locator(".verdict")).toContainText("counted ranks from 1");
  const example = await page.getByRole("link", { name: "worked out" }).getAttribute("href");
  await app.press("Next question");
  await expect(page.locator(".summary")).toContainText(/What to revise.*Ranks.*from 1/);
  await page.goto(app.site + example);
  await app.shows("rank", solve(asked));
});

test("every topic links to a view that opens its case", async ({ app, page }) => {
  await app.open("practice", { topic: "selections,orders,starters,genper,split,orders", level: 3, count: 10 });
  const examples: string[] = [];
  for (let number = 1; number <= 10; number++) {
    await expect(page.getByText(`Question ${number} of`)).toBeVisible();
    const { ask, row } = await question(page);
    await app.field("Answer").fill(["next", "starter"].includes(ask) ? row.join(" ") : "99");
    await app.press("Check");
    examples.push((await page.getByRole("link", { name: "worked out" }).getAttribute("href"))!);
    await app.press("Next question");
  }
  for (const example of examples) {
    await page.goto(app.site + example);
    await expect(page.locator("main")).toHaveAttribute("data-view", example.match(/\w+/)![0]);
    await expect(app.alert).toHaveCount(0);
  }
});

test("the teacher marks pasted links, and saves them as text", async ({ app, page }) => {
  const [ann, bo] = [await handIn(app, "Ann", true), await handIn(app, "a;=1+1;<b>", false)];
  await app.open("teacher");
  await app.field("Handed-in links").fill(`Hello,\n${ann}.\n> ${bo}\n${ann}\n${ann.replace("Ann", "Eve")}`);
  await expect(page.locator(".notices")).toContainText("from another set");
  await app.press("Mark that other set");
  await expect(page.locator(".results tbody tr")).toHaveText(["Ann2✓✓", "a;=1+1;<b>1✓✗"]);
  await expect(page.locator(".results tfoot")).toContainText("100%50%");
  await expect(page.locator(".notices li")).toHaveText([/Line 4 \(Ann\).*repeated/, /Line 5 \(Eve\).*damaged/]);
  const csv = (await app.download("Save results (CSV)")).bytes.toString();
  expect(csv).toContain("Ann,2,2,1,1,");
  expect(csv).not.toMatch(/[,;\t\n]"?=/);
  await app.isAccessible();
  await app.field("Handed-in links").fill([ann, bo].join("\n"));
  await page.reload();
  await expect(page.locator(".results tbody tr")).toHaveCount(2);
  await app.press("Clear");
  await expect.poll(() => page.evaluate(() => localStorage.getItem("permutarium-hand-ins"))).toBeNull();
  await app.press("Undo");
  await expect(page.locator(".results tbody tr")).toHaveCount(2);
});

test("names that look alike can be merged", async ({ app, page }) => {
  const links = ["Ann Lee", "Bo", "Lee, Ann"].map((name, index) =>
    link("practice", { topic: "count", count: 1, name, answers: 58 + index }),
  );
  await app.open("teacher", { topic: "count", count: 1 });
  await app.field("Handed-in links").fill(links.join(" "));
  await expect(page.locator(".results bdi")).toHaveText(["Ann Lee", "Lee, Ann", "Bo"]);
  await app.press("Merge");
  await expect(page.locator(".results tbody td:nth-child(2)")).toHaveText(["1Other tries: 0", "0"]);
});

test("the question bank is GIFT, and holds the title as text", async ({ app, page }) => {
  const title = String.raw`a::b {=c} ~#d \n <i> // é`;
  const keys = { topic: "next,rank,count,selections,orders,starters,genper,split", level: 3, count: 16 };
  await app.open("teacher", { ...keys, title });
  const bank = parse((await app.download("Save question bank (GIFT)")).bytes.toString());
  expect(bank.map((own) => own.title)).toEqual(
    [..."AB"].flatMap((variant) => [...Array(16).keys()].map((index) => `${title} ${variant}${index + 1}`)),
  );
  expect(new Set(bank.map((own) => own.type))).toEqual(new Set(["Short", "Numerical"]));
  await app.open("practice", keys);
  expect(JSON.stringify(bank[0])).toContain(`"text":"${solve(await question(page))}"`);
});

test("worksheets print without their answers, and the key prints alone", async ({ app, page }) => {
  await app.open("teacher", { variants: 3, count: 4 });
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".sheet li").filter({ visible: true })).toHaveCount(12);
  await expect(page.locator("button, textarea, .sheet.key").filter({ visible: true })).toHaveCount(0);
  expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
  await page.emulateMedia({ media: "screen" });
  await app.press("Answer key");
  const first = await page.locator(".sheet.key li").first().innerText();
  await app.open("practice", { count: 4 });
  expect(first.replaceAll(" ", "")).toBe(solve(await question(page)));
});

/** A course page that embeds a set, keeps what it reports, and replies with that unless it is `silent`. */
async function openCourse(app: App, splice: number, silent = false): Promise<FrameLocator> {
  const script = `window.heard = [];
    addEventListener("message", ({ data, source }) => {
      heard.push(data);
      if (data.subject === "lti.frameResize") document.querySelector("iframe").style.height = data.height + "px";
      if (data.subject === "SPLICE.reportScoreAndState" && typeof data.state === "object") localStorage.state = JSON.stringify(data.state);
      if (data.subject !== "SPLICE.getState" || ${silent}) return;
      source.postMessage({ subject: "SPLICE.getState.response", message_id: data.message_id, state: JSON.parse(localStorage.state ?? "null") }, "*");
    });`;
  const frame = `<iframe sandbox="allow-scripts allow-same-origin" width="800" height="${splice ? 100 : 600}" src="${app.site}${link("practice", { count: 4, embed: 1, splice })}"></iframe>`;
  await app.page.route("**/course.html*", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<link rel="icon" href="data:,"><script>${script}</script>${frame}`,
    }),
  );
  await app.page.goto(`${app.site}course.html?${Math.random()}`);
  return app.page.frameLocator("iframe");
}

const heard = (page: Page) =>
  page.evaluate("heard.filter(({ height }) => !height).map(({ subject, score }) => [subject, score ?? null])");

for (const silent of [false, true]) {
  test(`an embedded set speaks SPLICE to a host that ${silent ? "never replies" : "keeps its state"}`, async ({
    app,
    page,
  }) => {
    await answer(await openCourse(app, 1, silent), 1);
    await expect
      .poll(() => heard(page))
      .toEqual([
        ["SPLICE.getState", null],
        ["SPLICE.reportScoreAndState", 0.25],
      ]);
    const frame = page.frameLocator("iframe").locator("html");
    await expect.poll(() => frame.evaluate((root) => root.scrollHeight - innerHeight)).toBe(0);
    if (!silent) await page.evaluate(() => sessionStorage.clear());
    await answer(await openCourse(app, 1, silent), 2);
    if (silent) return;
    await expect.poll(async () => ((await heard(page)) as unknown[]).length).toBe(2);
    await page.evaluate(
      "sessionStorage.clear(); localStorage.state = JSON.stringify(JSON.parse(localStorage.state).link)",
    );
    await answer(await openCourse(app, 1), 3);
  });
}

test("an embedded set that is not asked to sends nothing, and keeps its work", async ({ app, page }) => {
  await answer(await openCourse(app, 0), 1);
  expect(await page.evaluate("heard")).toEqual([]);
  await answer(await openCourse(app, 0), 2);
});
