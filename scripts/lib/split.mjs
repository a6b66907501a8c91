import { copyFileSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run, wasmOpt } from "./tools.mjs";

/**
 * Replaces the page's program in `site` by a core and a few parts, so that a visitor loads
 * little more than is shown. This must come between the linker and wasm-bindgen, where Trunk has no
 * hook, so it starts again from the linker's output.
 * @param {string} site
 * @returns {void}
 */
export function splitPage(site) {
  const { target_directory: target } = JSON.parse(run("cargo", ["metadata", "--format-version=1", "--no-deps"]));
  const parts = mkdtempSync(join(tmpdir(), "permutarium-"));
  run("wasm-split-cli", [join(target, "wasm32-unknown-unknown/page/app.wasm"), parts, "--out-name=app"]);
  const core = join(parts, "app.wasm");
  run("wasm-bindgen", [core, "--target=web", "--no-typescript", "--keep-lld-exports", "--no-demangle", "--out-dir", parts]);
  rmSync(core);
  for (const name of readdirSync(parts)) {
    const [from, to] = [join(parts, name), join(site, name)];
    if (name.endsWith(".js")) copyFileSync(from, to);
    else wasmOpt(from, to, ["-Oz"]);
  }
  rmSync(parts, { recursive: true });
}
