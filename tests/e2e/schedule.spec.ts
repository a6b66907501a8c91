import { expect, test, type App } from "./app";

const EXAMPLE = "2,5,3,2;3,4,5,3;2,2,10,4";
const HOURS = "4,6,3,2;3,4,5,3;4,12,1,8;3,9,6,1;4,17,2,5;2,2,10,4";
const SHEET = "Task\tQuantity\tDeadline\tAward\tMandate\r\nCafé\t1\t2\t0,1 €\t1\r\nRoof\t1\t3\t0,2 €\t1\r\n";

/** `count` different tasks, each done `quantity` times. */
function tasks(count: number, quantity = 1): string {
  const task = (i: number) =>
    `${quantity},${((i * 7919) % (count * quantity)) + 1},${(i * 31) % 17}.5,${(i * 13) % 23}`;
  return Array.from({ length: count }, (_, i) => task(i)).join(";");
}

async function run(app: App): Promise<void> {
  await app.press("Run");
  await app.shows("status", "done");
}

function choose(app: App, buffer: Buffer): Promise<void> {
  return app.field("Import tasks").setInputFiles({ name: "tasks.csv", mimeType: "text/csv", buffer });
}

function paste(app: App, field: string, text: string): Promise<void> {
  return app.field(field).evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test("Example 5.1 keeps its best schedule hidden until Run", async ({ app }) => {
  await app.open("schedule");
  await app.shows("total", 210);
  await app.shows("best", "");
  await app.showsRow("1 1 2 2 2 3 3");
  expect(await app.values("range")).toEqual(["60", "90", "60"]);
  await run(app);
  await app.shows("best", 8);
  await app.shows("ties", 1);
  await app.showsRow("3 2 2 3 2 1 1");
  expect(await app.values("lane-best")).toEqual(["-3", "4", "8"]);
  await expect(app.narration).toContainText("Yours is 21 short");
  await app.isAccessible();
  await app.press("Yours −13");
  await app.showsRow("1 1 2 2 2 3 3");
});

test("a task is dragged to another day, and the link keeps the order", async ({ app, page }) => {
  await app.open("schedule");
  const area = await page.getByRole("slider").boundingBox();
  if (!area) throw new Error("the timeline is not shown");
  await page.mouse.move(area.x + area.width - 10, area.y + 20);
  await page.mouse.down();
  await page.mouse.move(area.x - 40, area.y + 60, { steps: 4 });
  await page.mouse.up();
  await app.showsRow("3 1 1 2 2 2 3");
  await app.shows("yours", -4);
  await app.press("Move later");
  await app.showsRow("1 3 1 2 2 2 3");
  await expect.poll(() => app.key("schedule")).toBe("1,3,1,2,2,2,3");
  await page.reload();
  await app.showsRow("1 3 1 2 2 2 3");
});

test("the keyboard alone reaches the optimum", async ({ app, page }) => {
  await app.open("schedule", { schedule: "2,2,3,1,2,1,3" });
  await page.getByRole("slider").focus();
  for (const key of ["End", "Space", "Home", "Space"]) await page.keyboard.press(key);
  await expect(app.narration).toContainText("Day 1: task 3 is 1 day early, and earns 10.");
  for (const key of ["End", "ArrowLeft", "Shift+ArrowLeft"]) await page.keyboard.press(key);
  await app.showsRow("3 2 2 3 2 1 1");
  await run(app);
  await expect(app.narration).toContainText("Yours earns as much");
});

test("any number of workers finds the same, and so does the solver", async ({ app }) => {
  const results = new Set<string>();
  const problem = "2,3,1,1;2,3,1,1;3,6,0,2.5;2,9,1,0;2,4,0.5,3";
  for (const [workers, split] of [
    [1, "paper"],
    [7, "paper"],
    [4, "balanced"],
  ] as const) {
    await app.open("schedule", { tasks: problem, workers, split });
    await app.shows("status", "idle");
    await run(app);
    results.add((await Promise.all(["best", "current", "ties", "histogram"].map((name) => app.value(name)))).join());
  }
  expect(results.size).toBe(1);
  const counts = (await app.value("histogram")).split(" ").map(Number);
  await app.shows(
    "total",
    counts.reduce((sum, count) => sum + count),
  );
  const best = await app.value("best");
  await app.choose("Method", "assignment");
  await app.shows("best", "");
  await run(app);
  await app.shows("best", best);
});

test("a long search says so first, shows its lanes, stops, and offers the solver", async ({ app, page }) => {
  await app.open("schedule", { tasks: HOURS, workers: 2 });
  await expect(page.getByRole("status")).toContainText("more than a minute");
  await app.shows("status", "idle");
  await app.press("Run");
  await expect(app.readout("lane-best")).toHaveCount(2);
  await expect(page.locator(".meter")).toContainText("left");
  await app.press("Stop");
  await app.shows("status", "stopped");
  await expect(app.narration).toContainText("may earn more");
  await app.isAccessible();
  const soFar = Number(await app.value("best"));
  await app.press("Use the assignment solver");
  await app.shows("status", "done");
  expect(Number(await app.value("best"))).toBeGreaterThan(soFar);
  await app.hasKey("method", "assignment");
});

test("an edit ends the run and forgets its findings", async ({ app }) => {
  await app.open("schedule", { tasks: HOURS, workers: 1 });
  await app.press("Run");
  await expect(app.readout("lane-best")).toHaveCount(1);
  await app.press("Remove task 6");
  await app.shows("status", "idle");
  await app.shows("best", "");
  await expect(app.readout("histogram")).toHaveCount(0);
});

test("above 200 task-days only the solver runs", async ({ app, page }) => {
  await app.open("schedule", { tasks: tasks(500) });
  await expect(page.getByRole("status")).toContainText("at most 200 task-days");
  await app.press("Run");
  await expect(app.alert).toContainText("at most 200 task-days");
  await app.press("Use the assignment solver");
  await app.shows("status", "done");
  expect(new Set(JSON.parse(await app.value("current")) as string[]).size).toBe(500);
  await expect(app.alert).toHaveCount(0);
  await app.press("Later tasks");
  await expect(app.field("Deadline of task 26")).toHaveValue("476");
});

test("the solver stops at 2,000 task-days, and refuses more", async ({ app, page }) => {
  // The result is held back, so that no machine is fast enough to finish before Stop.
  await app.beforeWorkers(
    "const post = postMessage; postMessage = (message, transfer) => message.Done || post(message, transfer);",
  );
  await app.open("schedule", { tasks: "2000,9,1,1", method: "assignment" });
  await app.press("Run");
  await app.shows("status", "running");
  await expect(page.locator(".meter")).toBeVisible();
  await app.press("Stop");
  await app.shows("status", "stopped");
  await app.field("Quantity of task 1").fill("2001");
  await expect(app.alert).toContainText("2,000");
});

test("the table is edited, and bad input loses nothing", async ({ app }) => {
  await app.open("schedule");
  await app.field("Award of task 3").fill("");
  await expect(app.alert).toHaveCount(0);
  await app.field("Award of task 3").pressSequentially("10,05");
  await app.field("Name of task 3").pressSequentially("<b>a; b</b>");
  await run(app);
  await app.shows("best", 8.05);
  await app.field("Deadline of task 2").fill("soon");
  await expect(app.alert).toContainText("Row 2, column Deadline: “soon”");
  await expect(app.field("Award of task 3")).toHaveValue("10,05");
  await app.shows("total", 210);
  await app.isAccessible();
  await app.press("Remove task 2");
  await app.press("Add task");
  await expect(app.field("Name of task 3")).toBeFocused();
  await app.showsRow(["1", "1", "<b>a; b</b>", "<b>a; b</b>", "3"]);
  await app.hasKey("tasks", "2,5,3,2;2,2,10.05,4;1,5,1,1");
  await app.press("Example 5.1");
  await expect(app.field("Award of task 2")).toHaveValue("5");
});

test("a bad link names its fault, and can be mended in the table", async ({ app }) => {
  await app.open("schedule", { tasks: "1,2,x,1;1,1,1,1" });
  await expect(app.alert).toContainText("Row 1, column Award");
  await app.field("Award of task 1").fill("3");
  await app.shows("total", 2);
  await expect(app.alert).toHaveCount(0);
  await app.open("schedule", { schedule: "1,2" });
  await expect(app.alert).toContainText("quantity is 2");
  await app.open("schedule", { tasks: "1,2" });
  await expect(app.alert).toContainText("quantity,deadline,award,penalty");
});

test("cells are pasted into the box or into the table", async ({ app }) => {
  for (const field of ["Paste tasks", "Award of task 1"]) {
    await app.open("schedule", { tasks: EXAMPLE });
    await app.shows("total", 210);
    await paste(app, field, SHEET);
    await app.showsRow("Café Roof");
    await app.shows("yours", 0.3);
  }
});

test("a slip in the table costs nothing", async ({ app }) => {
  await app.open("schedule", { schedule: "3,2,2,3,2,1,1" });
  await app.button("Remove task 1").dblclick();
  await app.showsRow("2 1 1 2 1");
  await paste(app, "Quantity of task 2", "3\t9\n1\t9\n");
  await app.showsRow("2 1 1 2 2 1 3");
  await app.hasKey("tasks", "3,4,5,3;3,9,10,4;1,9,1,1");
  await choose(app, Buffer.from(SHEET));
  await app.showsRow("Café Roof");
  for (const row of ["2 1 1 2 2 1 3", "2 1 1 2 1", "3 2 2 3 2 1 1"]) {
    await app.press("Undo");
    await app.showsRow(row);
  }
  await app.field("Award of task 1").fill("");
  await app.field("Award of task 1").pressSequentially("1.25x");
  await expect(app.alert).toContainText("is not a number");
  await app.hasKey("tasks", EXAMPLE);
});

test("Back restores a table that an example or a paste has replaced", async ({ app, page }) => {
  await app.open("schedule");
  await app.field("Name of task 1").fill("Mine");
  await app.press("Kitchen");
  await expect(app.field("Name of task 1")).toHaveValue("Wire");
  await paste(app, "Award of task 1", SHEET);
  await expect(app.field("Name of task 1")).toHaveValue("Café");
  for (const name of ["Wire", "Mine"]) {
    await page.goBack();
    await expect(app.field("Name of task 1")).toHaveValue(name);
  }
});

test("a failed import leaves the table as it was", async ({ app }) => {
  await app.open("schedule");
  await choose(app, Buffer.from("Task;Quantity;Deadline;Award;Penalty\nRoof;1;2;1.250;3"));
  await expect(app.alert).toContainText("Row 2, column Award: “1.250” is ambiguous");
  await choose(app, Buffer.alloc(3_000_000, "1,1,1,1\n"));
  await expect(app.alert).toContainText("1 MB");
  await app.shows("total", 210);
  await expect(app.field("Award of task 3")).toHaveValue("10");
  await choose(app, Buffer.from(`\uFEFF${SHEET}`, "utf16le"));
  await app.showsRow("Café Roof");
  await expect(app.alert).toHaveCount(0);
});

test("a file in another code page gets a choice of encoding", async ({ app }) => {
  await app.open("schedule");
  await choose(app, Buffer.from("\xca\xf0\xfb\xf8\xe0,1,1,1,1", "latin1"));
  await expect(app.alert).toContainText("Choose the file’s encoding");
  await app.field("Encoding").selectOption("windows-1251");
  await app.showsRow("Крыша");
  await expect(app.alert).toHaveCount(0);
});

test("the schedule and the tasks download, and the tasks import again", async ({ app }) => {
  const names = '=SUM(A1);"Việt"\\, 🍎';
  await app.open("schedule", { tasks: EXAMPLE, names });
  await run(app);
  const rows = (await app.download()).bytes.toString().trim().split("\r\n");
  expect([rows.length, rows[1], rows[7]]).toEqual([8, "1,3,2,1,0,10,10", "7,'=SUM(A1),5,0,2,-4,8"]);
  const { bytes } = await app.download("Export tasks");
  await app.press("Kitchen");
  await app.shows("total", 1663200);
  await choose(app, bytes);
  await app.shows("total", 210);
  await expect.poll(() => [app.key("tasks"), app.key("names")]).toEqual([EXAMPLE, names]);
});
