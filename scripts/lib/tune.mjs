// Tunes the kernels' module, NAME_bg.wasm, in place, and writes NAME_relaxed.wasm beside it.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { wasmOpt } from "./tools.mjs";

const SWIZZLE = "(i8x16.swizzle";
const strict = process.argv[2];
const relaxed = strict.replace(/_bg\.wasm$/, "_relaxed.wasm");

// LLVM adds each constant to an address before a load or store, in case the sum wraps round. Folding
// it into the instruction saves three additions for each row. That is sound while the lowest
// kilobyte of memory is unused, and there it is the far end of a megabyte of stack. No other pass
// runs, since inlining would make calls too long for a browser to optimise.
wasmOpt(strict, strict, ["--low-memory-unused", "--optimize-added-constants-propagate"]);

// On x86 a strict swizzle is three instructions, and a relaxed one is one. They differ only for the
// indices 16 to 127, which the kernels never use. A browser without relaxed SIMD refuses the whole
// module, so both are shipped.
const text = `${relaxed}.wat`;
wasmOpt(strict, text, ["--emit-text"]);
try {
  const module = readFileSync(text, "utf8");
  if (!module.includes(SWIZZLE)) throw new Error(`${strict} has no swizzle to replace. Was it built without simd128?`);
  writeFileSync(text, module.replaceAll(SWIZZLE, "(i8x16.relaxed_swizzle"));
  wasmOpt(text, relaxed, ["--enable-relaxed-simd", "--quiet"]);
} finally {
  rmSync(text);
}
