import { type App, expect, type Keys, link, PHONES, test } from "./app";

async function digestOf(app: App, keys: Keys): Promise<string> {
  await app.open("parallel", keys);
  await app.shows("status", "idle");
  await app.press("Run");
  await app.shows("status", "done");
  await app.shows("generated", await app.value("total"));
  return app.value("digest");
}

test("cuts as the paper does, or evenly", async ({ app }) => {
  const cases = [
    ["abbc", "3 6 3", "4 4 4"],
    ["1111111123", "72 18 0", "30 30 30"],
    ["123456", "120 120 120 360", "180 180 180 180"],
  ];
  for (const [items, paper, balanced] of cases) {
    await app.open("parallel", { items, workers: paper.split(" ").length, split: "paper" });
    await expect.poll(() => app.values("range")).toEqual(paper.split(" "));
    await app.choose("Split", "balanced");
    await expect.poll(() => app.values("range")).toEqual(balanced.split(" "));
  }
});

test("every split gives one digest, and another order another", async ({ app }) => {
  const digest = await digestOf(app, { items: "1..9", workers: 1 });
  expect(digest).toMatch(/^[0-9a-f]{16}$/);
  expect(await digestOf(app, { items: "1..9", workers: 4, split: "paper" })).toBe(digest);
  expect(await digestOf(app, { items: "1..9", workers: 7, split: "balanced" })).toBe(digest);
  expect(await digestOf(app, { items: "1..9", workers: 3, split: "dynamic", slow: 1 })).toBe(digest);
  expect(await digestOf(app, { items: "1..9", workers: 2, order: "heap" })).not.toBe(digest);
  expect(await digestOf(app, { items: "aab", workers: 12 })).toBe(await digestOf(app, { items: "aab", workers: 1 }));
});

test("other orders refuse repeats and the paper's split, and offer lex", async ({ app, page }) => {
  await app.open("parallel", { items: "1..4", order: "sjt", split: "paper" });
  await expect(app.alert).toContainText("lexicographic");
  await app.open("parallel", { items: "abbc", order: "heap" });
  await expect(app.alert).toContainText("repeated");
  await page.getByRole("link", { name: "Use the lexicographic order" }).click();
  await expect(app.alert).toHaveCount(0);
  await app.shows("total", 12);
});

test("the slowed lanes advance side by side", async ({ app }) => {
  await app.open("parallel", { items: "abbc", workers: 3 });
  await app.press("Step forward", 4);
  await expect(app.readout("range")).toContainText([/cbb.*idle for 1 tick/, /bbca.*4 of 6/, /cbba.*idle/]);
});

test("in the dynamic split a fast worker takes more pieces", async ({ app }) => {
  await app.open("parallel", { items: "1234", workers: 2 });
  await app.choose("Split", "dynamic");
  await app.press("One slow worker");
  await expect.poll(() => app.values("range")).toEqual(["8", "16"]);
  await app.press("Step forward", 5);
  await expect(app.narration).toContainText("Worker 2 has finished its piece");
  await app.isAccessible();
});

test("predict shows no range's last permutation", async ({ app, page }) => {
  await app.open("parallel", { items: "abbc", tick: 2 });
  await expect(app.readout("picture")).toContainText("last acbb");
  await app.press("Predict");
  await expect(app.readout("question")).toContainText("worker 1");
  await expect(page.locator("main")).not.toContainText("acbb");
});

test("right-to-left pivots read from left to right", async ({ app }) => {
  await app.open("parallel", { items: "אבג", workers: 1 });
  const lefts = await app
    .readout("picture")
    .getByText("pivot")
    .evaluate((text: SVGTextElement) =>
      [..."אבג"].map((label) => text.getExtentOfChar(text.textContent.indexOf(label)).x),
    );
  expect(lefts[0]).toBeLessThan(lefts[1]);
  expect(lefts[1]).toBeLessThan(lefts[2]);
});

test("with no items there is nothing to run", async ({ app }) => {
  await app.open("parallel");
  await app.field("Items").fill("");
  await expect(app.button("Run")).toBeDisabled();
  await expect(app.button("Measure against one worker")).toBeDisabled();
});

for (const phone of PHONES) {
  test(`the picture, the step buttons and Run are in sight at ${phone.width}×${phone.height}`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(phone);
    const states: Keys[] = [{}, { split: "dynamic", workers: 8 }, { tick: 2, predict: 1 }];
    for (const keys of states) {
      await app.open("parallel", keys);
      await app.showsPictureFirst();
      await expect(app.button("Run")).toBeInViewport({ ratio: 1 });
    }
  });
}

test("measures against one worker", async ({ app, page }) => {
  await app.open("parallel", { items: "1..10", workers: 2 });
  await app.press("Measure against one worker");
  await expect(page.locator(".speed-ups .chosen td")).toHaveText(["2.00×", /^\d+\.\d\d×$/]);
  await app.shows("generated", 3628800);
});

test("Stop, a new input and leaving the view each end the workers", async ({ app, page }) => {
  const endings = [() => app.press("Stop"), () => app.field("Items").fill("1..5"), () => app.open("next")];
  for (const end of endings) {
    await app.open("parallel", { items: "1..20", workers: 2 });
    await app.press("Run");
    await expect(page.locator(".meter")).toContainText("left");
    await end();
    await expect.poll(() => page.workers().length).toBe(0);
  }
  await app.open("parallel", { items: "1..15", workers: 2 });
  await app.press("Run");
  await expect(app.readout("generated")).not.toHaveAttribute("data-value", "0");
  await app.field("Items").fill("abbc");
  await app.press("Run");
  await app.shows("status", "done");
  await app.shows("generated", 12);
});

test("a crowd of workers takes turns, makes the same rows, and can be stopped", async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 });
    const atWork = new Set<Worker>();
    window.Worker = class extends Worker {
      constructor(url: string | URL) {
        super(url);
        this.addEventListener("message", () => atWork.delete(this));
      }
      override postMessage(message: unknown) {
        const { dataset } = document.documentElement;
        dataset.most = String(Math.max(Number(dataset.most ?? 0), atWork.add(this).size));
        if (message === null) dataset.resumed = "";
        super.postMessage(message);
      }
    };
  });
  // A worker's time passes with each look at its clock, so a range takes several turns on any machine.
  await app.beforeWorkers("let time = 0; performance.now = () => (time += 4);");
  await app.open("parallel", { items: "1..11", workers: 2, split: "balanced" });
  await app.press("Run");
  await app.shows("status", "done");
  const digest = await app.value("digest");
  await app.field("Workers").fill("7");
  await app.shows("status", "idle");
  await app.press("Run");
  await app.shows("generated", 39_916_800);
  await app.shows("digest", digest);
  await expect(page.locator("html[data-resumed]")).toHaveAttribute("data-most", "2");

  await app.field("Items").fill("1..20");
  await app.press("Run");
  await expect(page.locator(".meter")).toContainText("left");
  await app.press("Stop");
  await expect.poll(() => page.workers().length).toBe(0);
});

const FAULTS = {
  "fails to load": { body: "importScripts('missing.js')", says: "failed to load" },
  "is from another build": { body: "postMessage({ Ready: 'other' })", says: "another version" },
};
for (const [name, { body, says }] of Object.entries(FAULTS)) {
  test(`a worker that ${name} gives an error, and the next run works`, async ({ app, page }) => {
    app.expectFaults(/./);
    await page.route("**/worker-boot.js", (route) => route.fulfill({ contentType: "text/javascript", body }));
    await app.open("parallel", { workers: 2 });
    await app.press("Run");
    await app.shows("status", "failed");
    await expect(app.alert).toContainText(says);
    await page.unrouteAll();
    await app.press("Run");
    await app.shows("generated", 210);
    await expect(app.alert).toHaveCount(0);
  });
}

/** Ways for a worker to be lost, as scripts that run in it. */
const DEATHS = { throws: "reportError(new Error('lost'))", "falls silent": "close()" };

/** The workers that start from now on are lost after their first report of progress, until `count` have started. */
async function loseWorkers(app: App, death: string, count: number): Promise<void> {
  // Time passes with each look at the clock, so that a short range has reports on any machine.
  const script = `let time = 0; performance.now = () => (time += 4);
    const post = postMessage;
    postMessage = (message, transfer) => {
      post(message, transfer);
      if (message.Progress) { postMessage = () => {}; ${death}; }
    };`;
  await app.page.route("**/worker-boot.js", async (route) => {
    const prefix = count-- > 0 ? script : "";
    await route.fulfill({ contentType: "text/javascript", body: prefix + (await (await route.fetch()).text()) });
  });
}

for (const [split, death] of [
  ["paper", "throws"],
  ["balanced", "falls silent"],
  ["dynamic", "throws"],
] as const) {
  test(`in the ${split} split, what is left by a worker that ${death} is redone`, async ({ app, page }) => {
    app.expectFaults(/./);
    const digest = await digestOf(app, { items: "1..11", workers: 2 });
    await page.goto("about:blank");
    await loseWorkers(app, DEATHS[death], 1);
    expect(await digestOf(app, { items: "1..11", workers: 2, split })).toBe(digest);
    await expect(app.narration).toContainText(/Worker \d stopped working/);
    await expect(app.alert).toHaveCount(0);
  });
}

test("a worker that dies again and again fails the run", async ({ app, page }) => {
  app.expectFaults(/./);
  await loseWorkers(app, DEATHS.throws, Infinity);
  await app.open("parallel", { items: "1..20", workers: 1 });
  await app.press("Run");
  await app.shows("status", "failed");
  await expect(app.alert).toContainText("Worker 1 died or stopped answering 4 times");
  await app.shows("digest", "");
  await expect.poll(() => page.workers().length).toBe(0);
});

test("in a sandboxed frame, the error names the sandbox", async ({ app, page }) => {
  app.expectFaults(/./);
  // The frame has no origin, so it can load the site only from a host that allows any.
  await page.route(`${app.site}**`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "access-control-allow-origin": "*" } });
  });
  await page.setContent(
    `<iframe sandbox="allow-scripts" width="1200" height="680" src="${app.site}${link("parallel")}"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Run", exact: true }).click();
  await expect(frame.getByRole("alert")).toContainText("sandboxed frame");
});

for (const program of ["worker_bg.wasm", "worker_relaxed.wasm"]) {
  test(`the SIMD kernels in ${program} agree with the plain generators, inside blocks too`, async ({
    app,
    page,
    context,
  }) => {
    await context.route("**/worker_*.wasm", (route) =>
      route.continue({ url: new URL(program, route.request().url()).href }),
    );
    await app.open("parallel");
    const { compared, differing } = await page.evaluate(async () => {
      const worker = new Worker(document.querySelector("script")!.src.replace("boot.js", "worker-boot.js"));
      const hear = (kind: string) =>
        new Promise<{ rows: bigint; digest: number[]; row: Uint8Array }>((done, failed) => {
          worker.onmessage = ({ data }) => (data.Failed ? failed(data.Failed) : data[kind] && done(data[kind]));
        });
      await hear("Ready");
      let seed = 1990n;
      const below = (limit: bigint) =>
        ((seed = BigInt.asUintN(64, seed * 6364136223846793005n + 1442695040888963407n)) >> 8n) % limit;
      const factorial = (n: number): bigint => (n ? BigInt(n) * factorial(n - 1) : 1n);
      const bytes = (rank: bigint) => new Uint8Array(BigUint64Array.of(rank).buffer);
      const orders = ["lex", "pgues", "permut1", "permut2", "genper", "heap", "sjt", "langdon"];
      const outcome = { compared: 0, differing: [] as string[] };
      for (let round = 0; round < 17 * 10; round++) {
        const [order, n] = [orders[round % 10], 1 + Math.floor(round / 10)];
        const copies = order ? Array(n).fill(1) : Array.from({ length: Math.ceil(n / 3) }, () => 1 + Number(below(3n)));
        const count = copies.reduce((count, k) => count / factorial(k), factorial(copies.reduce((sum, k) => sum + k)));
        const start = below(count);
        const end = start + 1n + (below(600_000n) % (count - start));
        const portion = {
          order: order ?? "lex",
          multiplicities: Uint8Array.from(copies),
          start: bytes(start),
          end: bytes(end),
        };
        const results = [];
        for (const plain of [true, false]) {
          worker.postMessage({ kind: "generate", job: { portion, plain } });
          const { rows, digest, row } = await hear("Done");
          results.push(`${rows === end - start} ${digest} ${row}`);
        }
        outcome.compared++;
        if (results[0] !== results[1] || !results[0].startsWith("true"))
          outcome.differing.push(`${order} ${copies} ${start}..${end}`);
      }
      return outcome;
    });
    expect({ compared, differing }).toEqual({ compared: 170, differing: [] });
  });
}

test("a link keeps its digest, and new items get the second one, on workers that are ready", async ({ app, page }) => {
  await app.open("parallel", { items: "8*a,9*b", workers: 2 });
  await expect.poll(() => page.workers().length).toBe(2);
  await app.press("Run");
  await app.shows("status", "done");
  const first = await app.value("digest");
  await app.field("Items").fill("8*x,9*y");
  await app.hasKey("digest", 2);
  await app.press("Run");
  // tests/digests.rs has the same value from native code.
  await app.shows("digest", "3f48eeeaf8b3b2bf");
  expect(first).not.toBe("3f48eeeaf8b3b2bf");
});

test("the chart has a forecast for each split, and a dot for each measurement", async ({ app, page }) => {
  // Every look at the page's clock takes a tenth of a second, so that a small listing can be timed.
  await page.addInitScript("let time = 0; performance.now = () => (time += 100);");
  await app.open("parallel", { items: "1..6" });
  const chart = page.getByRole("group", { name: "Speed-up against the number of workers" });
  await expect(chart.locator(".paper [data-values]")).toHaveAttribute(
    "data-values",
    /^1.00 2.00 3.00 2.00 3.00 6.00 6.00/,
  );
  await app.press("Measure every split on this device");
  await app.shows("status", "done");
  await expect(chart.locator("[data-values] ~ .measured")).toHaveCount(36);
});
