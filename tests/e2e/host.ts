// A host of the test's own, with the site unpacked from the zip.
import { unzipSync } from "fflate";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { type Answer, type Middleware, serve } from "../../scripts/lib/server.mjs";
import { App, test as base, expect } from "./app";

export const ZIP = unzipSync(readFileSync("permutarium-site.zip"));
export const BUILD = Object.keys(ZIP)
  .join()
  .match(/assets-(\w+)/)![1];
/** Names for later builds. They are as long as a real one, since the programs hold them. */
export const [NEXT, LAST] = ["0123456789", "9876543210"];
export const LESSONS: string[] = JSON.parse(Buffer.from(ZIP["lessons/index.json"]).toString());

export const plain: Middleware = (path, read) => read(path);
export const redirect = async (Location: string): Promise<Answer> => ({ status: 302, headers: { Location } });
export const homePageForMissing: Middleware = async (path, read) => {
  const answer = await read(path);
  return answer.status === 404 ? read("/site/") : answer;
};

export function withHeaders(headers: Record<string, string>, paths = /./): Middleware {
  return async (path, read) => {
    const answer = await read(path);
    return paths.test(path) ? { ...answer, headers: { ...answer.headers, ...headers } } : answer;
  };
}

export class Host {
  middleware = plain;
  /** Every path that was asked for. */
  readonly requests: string[] = [];
  url = "";
  close = (): void => {};

  constructor(readonly folder: string) {}

  async start(): Promise<void> {
    const middleware: Middleware = (path, read) => (this.requests.push(path), this.middleware(path, read));
    Object.assign(this, await serve(this.folder, { base: "/site/", middleware }));
  }

  /** Replaces the site. Under another name, the same files are a working build of their own. */
  deploy(build = BUILD): void {
    rmSync(this.folder, { recursive: true, force: true });
    for (const [name, bytes] of Object.entries(ZIP)) {
      this.write(
        name.replace(BUILD, build),
        Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll(BUILD, build), "latin1"),
      );
    }
  }

  write(name: string, content: Uint8Array | string): void {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }

  remove(name: string): void {
    rmSync(join(this.folder, name), { recursive: true });
  }
}

/** `visitor` is like `app`, but on `host`, and a test checks its faults itself. */
export const test = base.extend<{ host: Host; visitor: App }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use, info) => {
    const host = new Host(info.outputPath("site"));
    host.deploy();
    await host.start();
    await use(host);
    host.close();
  },
  visitor: ({ page, host }, use) => use(new App(page, host.url)),
});

/** Needs the core, a part and the worker. */
export async function runsWorkers(app: App): Promise<void> {
  await app.open("parallel", { items: "1..7", workers: 2 });
  await app.press("Run");
  await app.shows("generated", 5040);
}

export async function runsBuild(page: Page, build: string): Promise<void> {
  await expect(page.locator("script[src]")).toHaveAttribute("src", `assets-${build}/boot.js`);
}
