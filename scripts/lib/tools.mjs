import { execFileSync } from "node:child_process";

export const WASM = "wasm32-unknown-unknown";
const FEATURES = [
  "simd",
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
  "mutable-globals",
];

/**
 * Says nothing unless the program fails.
 * @param {string} program
 * @param {string[]} parameters
 * @returns {string} its output
 */
export function run(program, parameters) {
  return execFileSync(program, parameters, { encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });
}

/**
 * @param {string} from
 * @param {string} to
 * @param {string[]} passes
 * @returns {void}
 */
export function wasmOpt(from, to, passes) {
  run("wasm-opt", [
    from,
    "-o",
    to,
    ...passes,
    "--strip-debug",
    "--strip-producers",
    ...FEATURES.map((name) => `--enable-${name}`),
  ]);
}
