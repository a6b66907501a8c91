// WebKitGTK, which has Safari's engine. Puppeteer cannot drive it, so this speaks WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

const START_ATTEMPTS = 100;
const SCRIPT_TIMEOUT_MS = 300_000;

/** @returns {Promise<number>} */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * @template T
 * @param {string} url
 * @param {object} body
 * @param {string} [method]
 * @returns {Promise<T>}
 */
async function command(url, body, method = "POST") {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit answered ${value.error}: ${value.message}`);
  return value;
}

/**
 * @param {string} driver its address
 * @returns {Promise<void>}
 */
async function waitFor(driver) {
  for (let attempt = 0; attempt < START_ATTEMPTS; attempt++) {
    if (await fetch(`${driver}/status`).catch(() => null)) return;
    await pause(100);
  }
  throw new Error("WebKitWebDriver did not start.");
}

/**
 * Starts WebKit on a display of its own, lends `use` a page and the browser's version, and ends both.
 * @param {(page: import("./kernels.mjs").Page, version: string) => Promise<void>} use
 * @returns {Promise<void>}
 */
export async function withWebKit(use) {
  const display = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  const [[number], port] = [await once(display.stdout, "data"), await freePort()];
  const env = {
    ...process.env,
    DISPLAY: `:${String(number).trim()}`,
    GDK_BACKEND: "x11",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const [driver, address] = [
    spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" }),
    `http://127.0.0.1:${port}`,
  ];
  try {
    await waitFor(address);
    /** @type {{ sessionId: string, capabilities: { browserVersion: string } }} */
    const { sessionId, capabilities } = await command(`${address}/session`, {
      capabilities: { alwaysMatch: { timeouts: { script: SCRIPT_TIMEOUT_MS } } },
    });
    const session = `${address}/session/${sessionId}`;
    /** @type {import("./kernels.mjs").Page} */
    const page = {
      goto: (url) => command(`${session}/url`, { url }),
      evaluate: (expression) => command(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    };
    await use(page, `WebKitGTK ${capabilities.browserVersion}`).finally(() => command(session, {}, "DELETE"));
  } finally {
    driver.kill();
    display.kill();
  }
}
