// Prints a name for this build, which changes whenever anything that goes into the site does.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { filesIn } from "./files.mjs";

const folders = ["src", "programs", "runner", "style", "public", "scripts/lib", ".cargo"].filter(existsSync);
const paths = folders.flatMap((folder) => filesIn(folder).map((path) => `${folder}/${path}`));
const hash = createHash("sha256").update(execFileSync("rustc", ["-V"]));
for (const path of [
  "index.html",
  "build.rs",
  "Cargo.toml",
  "Cargo.lock",
  "package.json",
  "package-lock.json",
  ...paths,
]) {
  hash.update(path).update(readFileSync(path));
}
console.log(hash.digest("hex").slice(0, 10));
