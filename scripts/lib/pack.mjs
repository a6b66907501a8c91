// Packs dist/ as a zip.
import { zipSync } from "fflate";
import { readFileSync, writeFileSync } from "node:fs";
import { filesIn } from "./files.mjs";

const entries = filesIn("dist").map((path) => [path, readFileSync(`dist/${path}`)]);
writeFileSync("permutarium-site.zip", zipSync(Object.fromEntries(entries), { level: 9 }));
console.log("The site is in dist/, and in permutarium-site.zip.");
