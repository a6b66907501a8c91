// The main flows in WebKitGTK, which has Safari's engine. It speaks WebDriver, and needs a display.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { serve } from "../../scripts/lib/server.mjs";
import { expect } from "./app";
import { type Driver, testFlows } from "./flows";
import { test } from "./host";
import { testWalls } from "./walls";

const processes: ChildProcess[] = [];
let endpoint: string;

async function command<T>(path: string, body: object, method = "POST"): Promise<T> {
  const response = await fetch(endpoint + path, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
  return value;
}

async function startDisplay(): Promise<string> {
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  processes.push(xvfb);
  const [number] = await once(xvfb.stdout, "data");
  return `:${String(number).trim()}`;
}

async function freePort(): Promise<string> {
  const server = await serve("dist");
  server.close();
  return new URL(server.url).port;
}

test.skip(spawnSync("which", ["WebKitWebDriver", "Xvfb"]).status !== 0, "WebKitWebDriver and Xvfb are not installed.");
test.describe.configure({ mode: "default" });
test.beforeAll(async () => {
  const [DISPLAY, port] = [await startDisplay(), await freePort()];
  // With no graphics card, compositing is only slower.
  const env = { ...process.env, DISPLAY, GDK_BACKEND: "x11", WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  processes.push(spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" }));
  endpoint = `http://127.0.0.1:${port}`;
  await expect(() => fetch(`${endpoint}/status`)).toPass();
  const { sessionId } = await command<{ sessionId: string }>("/session", { capabilities: {} });
  endpoint += `/session/${sessionId}`;
  await command("/window/rect", { width: 1280, height: 800 });
});
test.afterAll(async () => {
  await command("", {}, "DELETE").finally(() => processes.splice(0).forEach((child) => child.kill()));
});

const webkit: Driver = {
  async visit(url) {
    await command("/url", { url: "about:blank" });
    await command("/url", { url });
  },
  evaluate: (expression) => command("/execute/sync", { script: `return ${expression}`, args: [] }),
  async click(xpath) {
    const [element] = Object.values(await command<object>("/element", { using: "xpath", value: xpath }));
    await command(`/element/${element}/click`, {});
  },
};
testFlows("WebKit", webkit);
testWalls("WebKit", webkit);
