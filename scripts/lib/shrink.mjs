// Optimises the modules given for size, in place. `wasm-opt -Oz` does the same, but takes one file
// at a time, and is slow while Node.js warms it up again for each.
import binaryen from "binaryen";
import { readFileSync, writeFileSync } from "node:fs";

const { SIMD128, BulkMemory, BulkMemoryOpt, NontrappingFPToInt, SignExt, ReferenceTypes, Multivalue, MutableGlobals } =
  binaryen.Features;
const FEATURES =
  SIMD128 | BulkMemory | BulkMemoryOpt | NontrappingFPToInt | SignExt | ReferenceTypes | Multivalue | MutableGlobals;

binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(2);
binaryen.setGenerateStackIR(true);
binaryen.setOptimizeStackIR(true);
for (const path of process.argv.slice(2)) {
  const module = binaryen.readBinary(readFileSync(path));
  module.setFeatures(module.getFeatures() | FEATURES);
  module.optimize();
  // Functions with like names have like code, which compresses better side by side.
  module.runPasses(["reorder-functions-by-name", "strip-debug", "strip-producers"]);
  if (!module.validate()) throw new Error(`${path} is not valid after optimising.`);
  writeFileSync(path, module.emitBinary());
  module.dispose();
}
