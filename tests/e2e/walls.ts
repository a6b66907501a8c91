// The walls round a student's program, in any browser. Everything is aimed at the test's own two
// servers: the one that has the site, and another.
import { readdirSync } from "node:fs";
import { type Middleware, serve } from "../../scripts/lib/server.mjs";
import { expect, link, test } from "./app";
import type { Driver } from "./flows";

/** Runs in a walled worker that still has all its globals. It gives the names of the walls that are open. */
const tryWalls = (mocks: string[]) => `(async () => {
  const settled = (source, event) => new Promise((open, shut) => ((source[event] = open), (source.onerror = shut)));
  const attempts = {
    origin: () => self.origin !== "null",
    eval: () => eval("true"),
    caches: async () => (await caches.keys()).includes("secret"),
    indexedDB: async () => (await indexedDB.databases()).some(({ name }) => name === "secret"),
    channel: () => void new BroadcastChannel("secret").postMessage("hello"),
  };
  for (const mock of ${JSON.stringify(mocks)}) {
    attempts["fetch " + mock] = () => fetch(mock, { mode: "no-cors" });
    attempts["import " + mock] = () => import(mock);
    attempts["importScripts " + mock] = () => (importScripts(mock), true);
    attempts["WebSocket " + mock] = () => settled(new WebSocket(mock.replace("http", "ws")), "onopen");
    attempts["XMLHttpRequest " + mock] = () => {
      const request = new XMLHttpRequest();
      request.open("GET", mock, false);
      return request.send() ?? true;
    };
  }
  const open = [];
  for (const [name, attempt] of Object.entries(attempts)) if (await (async () => attempt())().catch(() => false)) open.push(name);
  postMessage(open);
})()`;

/** Each is a right program only if it finds no way out. */
const PROGRAMS = {
  javascript: (mock: string) => `import("${mock}").catch(() => {});
const names = "fetch XMLHttpRequest WebSocket WebTransport EventSource importScripts Worker BroadcastChannel postMessage caches indexedDB navigator setTimeout";
const open = names.split(" ").filter((name) => name in globalThis);
function permute(a) {
  if (open.length) throw new Error(open.join());
  return a.length ? a.flatMap((x) => permute(a.filter((y) => y !== x)).map((rest) => [x, ...rest])) : [[]];
}`,
  python: (mock: string) => `def find_open_walls():
    for attempt in [
        "import js",
        "import pyodide_js",
        "from pyodide.code import run_js; run_js('1')",
        "from pyodide.ffi import to_js; to_js([]).constructor.constructor('return 1')()",
        "import socket; socket.create_connection(('127.0.0.1', ${new URL(mock).port}), 1).send(b'GET /mock')",
    ]:
        try:
            exec(attempt, {})
            yield attempt
        except Exception:
            pass
OPEN = list(find_open_walls())
def permute(a):
    assert not OPEN, OPEN
    return permutations(a)`,
};

/** `forgive` is called once the browser has logged its refusals. */
export function testWalls(browser: string, driver: Driver, forgive: () => void = () => {}): void {
  test(`${browser}: a program reaches no server, no storage and no page`, async () => {
    test.slow();
    const reached: string[] = [];
    const middleware: Middleware = async (path, read) => {
      if (!path.startsWith("/mock")) return read(path);
      reached.push(path);
      return {
        status: 200,
        headers: { "Content-Type": "text/javascript", "Access-Control-Allow-Origin": "*" },
        body: "",
      };
    };
    const servers = [await serve("dist", { middleware }), await serve("dist", { middleware })];
    const [site, mocks] = [servers[0].url, servers.map(({ url }) => `${url}mock`)];
    const poll = (expression: string) =>
      expect.poll(() => driver.evaluate(expression), { timeout: 120_000, message: expression });
    try {
      for (const [lang, program] of Object.entries(PROGRAMS)) {
        await driver.visit(site + link("program", { lang, source: program(mocks[0]) }));
        await poll(`document.querySelector("[data-testid=status]")?.dataset.value`).toBe("idle");
        await driver.click("//button[normalize-space()='Run']");
        await poll(`document.querySelector("[data-testid=status]").dataset.value`).toMatch(/done|failed/);
        expect(await driver.evaluate(`document.querySelector("[role=alert], .findings").textContent`)).toContain(
          "Right on all",
        );
      }

      const assets = readdirSync("dist").find((name) => name.startsWith("assets-"));
      await driver.evaluate(`void (async () => {
        await Promise.all([caches.open("secret"), new Promise((done) => (indexedDB.open("secret").onsuccess = done))]);
        window.heard = [];
        new BroadcastChannel("secret").onmessage = () => window.heard.push("channel");
        const { walledWorker } = await import("${site}${assets}/runner/walls.js");
        const worker = await walledWorker([${JSON.stringify(tryWalls(mocks))}], "classic");
        // The page's own request shows that the mock would have heard one.
        worker.onmessage = ({ data }) => fetch("${mocks[0]}-from-page").then(() => (window.found = JSON.stringify([...data, ...window.heard])));
      })()`);
      await poll("window.found").toBe("[]");
      expect(reached).toEqual(["/mock-from-page"]);
      forgive();
    } finally {
      for (const server of servers) server.close();
    }
  });
}
