// The script of the worker that runs one JavaScript program. The walls allow no `eval`, so the
// program is part of the script.
import { describe } from "./inside/describe.js";
import { javascriptHarness } from "./inside/javascript.js";
import { meterMemory } from "./inside/memory.js";
import { createMonitor } from "./inside/monitor.js";
import { startRecording } from "./inside/recorder.js";
import { seal } from "./inside/seal.js";
import { serve } from "./inside/serve.js";

/** @import { Program } from "./types" */

export const PARTS = { createMonitor, describe, meterMemory, startRecording };

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);
const DECLARED = /\b(?:function|class)[\s*]+([\p{IDS}_$][\p{IDC}$]*)|(?<![\p{IDC}$])([\p{IDS}_$][\p{IDC}$]*)\s*=/gu;

/**
 * @param {Program} program
 * @param {string} code its source, with or without the calls that follow its run, on the same lines
 * @returns {{ script: string, firstLine: number }} the script, and its line on which the source begins
 */
export function workerScript({ source, call, limits }, code) {
  // Any word that may name a function is tried, which needs no parser.
  const words = new Set([...source.matchAll(DECLARED)].map(([, declared, assigned]) => declared ?? assigned));
  const readers = [...words].filter((word) => !RESERVED.has(word)).map((word) => `${word}: () => ${word}`);
  const parts = Object.entries(PARTS).map(([name, part]) => `${name}: ${part}`);
  const head = `onmessage = ({ ports: [port] }) => {
    (${seal})([]);
    const start = (...values) => __program(...values);
    (${serve})(port, (${javascriptHarness})({ ${parts} }, ${JSON.stringify(limits)}, __lines, start));
  };
  function __program(__run, __expose) { ${/^\s*["']use strict["']/.test(source) ? '"use strict";' : ""}
    const __call = __run.top;
    __expose({ ${readers} }, (items) => (${call.replace(/[;\s]+$/, "") || "undefined"}
    ));\n`;
  const first = head.split("\n").length;
  const lines = { first, last: first + source.split("\n").length - 1 };
  const body = code
    .replace(/^#!/, "//")
    .replace(/^export\s(default\s)?(?=[\w\s]*\b(function|class|const|let|var)\b)/gm, (words) =>
      words.replace(/\S/g, " "),
    );
  return {
    script: `${head}${body}\n}\nconst __lines = ${JSON.stringify(lines)};\n//# sourceURL=program.js`,
    firstLine: first,
  };
}
