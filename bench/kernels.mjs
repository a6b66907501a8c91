// The kernels against their peers, in a browser.
import { median, printTable } from "./figures.mjs";

/**
 * A contestant. `generator` and `reading` name variants of the enums in bench/src/, or else
 * `generator` is `Search`, `Count` or one of the scripts in worker.mjs.
 * @typedef {{ generator: string, reading: "Digest" | "TwoItems", order: string, input: string }} Entry
 */
/** @typedef {{ entries: Entry[], milliseconds: number, sampleMilliseconds: number }} Request with the time for each entry */
/** @typedef {{ samples: number[][], isRelaxed: boolean }} Result */
/** @typedef {(entry: Entry) => number} Rate rows a second */
/**
 * The little that this file needs of a browser's page.
 * @typedef {{ goto: (url: string) => Promise<unknown>, evaluate: (expression: string) => Promise<unknown> }} Page
 */

const ORDERS = ["lex", "pgues", "permut1", "permut2", "genper", "heap", "sjt", "langdon", "swap", "zaks"];
const CRATES = {
  "permutohedron, `heap_recursive`": "PermutohedronRecursive",
  "permutohedron, `Heap`": "PermutohedronHeap",
  "permutohedron, lexical": "PermutohedronLexical",
  itertools: "Itertools",
};
const SCRIPTS = {
  "next permutation in JavaScript, on a typed array": "JavaScriptLoop",
  obliterator: "Obliterator",
  "js-combinatorics": "JsCombinatorics",
};
const TWELVE = "1..12";
/** Inputs for the lexicographic order, and lengths for every order. */
const OTHER_INPUTS = [
  "aabbccdddeeefff",
  "5*a,5*b,6*c",
  "1..16",
  "1..17",
  "8*a,8*b,8*c",
  "1..32",
  "18*a,18*b",
  "20*a,20*b",
  "1..40",
  "1..64",
  "1..200",
];
const LONG_SETS = ["1..17", "1..40"];

/** @type {(input: string, order?: string, generator?: string) => Entry} */
const digesting = (input, order = "lex", generator = "Kernel") => ({ generator, reading: "Digest", order, input });
/** @type {(input: string, generator?: string) => Entry} */
const bare = (input, generator = "JavaScriptLoop") => ({ generator, reading: "TwoItems", order: "lex", input });

const LIMIT = digesting(TWELVE, "lex", "Limit");
const SEARCH = digesting("2,3,4,2;2,5,3,5;2,8,6,1;3,6,2,3;3,10,5,4;3,12,1,6", "lex", "Search");
/** Rules to count: the items, the rules, and any other keys of the link. */
const RULES = [
  ["a..z", "apart: a,e,i,o,u"],
  ["a..z", "not block: a..m"],
  ["a..z", "before: a..m", "k=13"],
  ["a..z", "gap 12: a,b", "shape=necklace"],
  ["THEQUICKBROWNFOXJUMPSOVERA", "alternate: A,E,I,O,U,R,T,S", "k=16"],
  ["aabbccddeeffgghhiijjkkllmm", "deranged"],
  ["13*a,13*b", "gap 12: a,b"],
  ["a..p", "together: a..d; apart: d..h; not before: h..l"],
  ["a..p", "gap 7: a,b; gap 5: c,d; not block: e..h"],
  ["a..p", "deranged; together: a,e,i; apart: b,g,l,p"],
  ["aaaabbbbccccdddd", "apart: a; gap 3: b,c; not block: d,a,d", "shape=necklace"],
  ["1..200", "deranged"],
];
/** @type {(rules: string[]) => Entry} */
const counting = ([items, rules, keys = ""]) =>
  bare(`#/list?${new URLSearchParams({ items, rules: rules.replaceAll("; ", "\n") })}&${keys}`, "Count");
const ENTRIES = [
  ...RULES.map(counting),
  LIMIT,
  SEARCH,
  ...ORDERS.map((order) => digesting(TWELVE, order)),
  ...Object.values(CRATES).map((peer) => digesting(TWELVE, "lex", peer)),
  ...Object.values({ ...CRATES, ...SCRIPTS }).map((peer) => bare(TWELVE, peer)),
  ...OTHER_INPUTS.flatMap((input) => [digesting(input), bare(input, "Kernel"), bare(input)]),
  ...LONG_SETS.flatMap((input) => ORDERS.slice(1).map((order) => digesting(input, order))),
];

/**
 * Runs in the page.
 * @param {Request} request
 * @param {number} workers
 * @returns {Promise<Result[]>}
 */
function runWorkers(request, workers) {
  const run = () =>
    new Promise((done, failed) => {
      const worker = new Worker("worker.js", { type: "module" });
      worker.onmessage = ({ data }) => done(data);
      worker.onerror = (error) => failed(new Error(error.message));
      worker.postMessage(request);
    });
  return Promise.all(Array.from({ length: workers }, run));
}

/**
 * @param {Page} page
 * @param {string} url of the benchmark's own folder
 * @param {Request} request
 * @param {number} workers that run at the same time
 * @returns {Promise<Result[]>}
 */
async function measure(page, url, request, workers) {
  await page.goto(url);
  return /** @type {Result[]} */ (await page.evaluate(`(${runWorkers})(${JSON.stringify(request)}, ${workers})`));
}

/**
 * The rows a second of kernels on 13 items, with no site around them.
 * @param {Page} page
 * @param {string} url of the benchmark's own folder
 * @param {number} workers that run at the same time, and whose rates are added
 * @returns {Promise<number>}
 */
export async function bareRate(page, url, workers) {
  // Long samples keep every worker busy all the time, as a real run does.
  const results = await measure(
    page,
    url,
    { entries: [digesting("1..13")], milliseconds: 2000, sampleMilliseconds: 400 },
    workers,
  );
  return results.reduce((sum, { samples }) => sum + median(samples[0]), 0);
}

/** @type {(rate: number) => string} */
const millions = (rate) => (rate / 1e6).toLocaleString("en", { maximumFractionDigits: rate < 1e7 ? 2 : 0 });

/**
 * @param {Rate} rate
 * @returns {void}
 */
function printTwelveItems(rate) {
  const equalWork = Math.max(...Object.values(CRATES).map((peer) => rate(digesting(TWELVE, "lex", peer))));
  const fastestBare = Math.max(...Object.values({ ...CRATES, ...SCRIPTS }).map((peer) => rate(bare(TWELVE, peer))));
  /** @type {(name: string, own: number) => string[]} */
  const line = (name, own) => [
    name,
    millions(own),
    `${Math.round((100 * own) / rate(LIMIT))}%`,
    (own / equalWork).toFixed(1),
    (own / fastestBare).toFixed(1),
  ];
  printTable([
    ["12 items", "Million rows a second", "Of the limit", "× fastest peer, equal work", "× fastest peer, bare"],
    line("limit", rate(LIMIT)),
    ...ORDERS.map((order) => line(`\`${order}\``, rate(digesting(TWELVE, order)))),
  ]);
  printTable([
    ["Peer, million rows a second", "Equal work", "Bare"],
    ...Object.entries(CRATES).map(([name, peer]) => [
      name,
      millions(rate(digesting(TWELVE, "lex", peer))),
      millions(rate(bare(TWELVE, peer))),
    ]),
    ...Object.entries(SCRIPTS).map(([name, peer]) => [name, "", millions(rate(bare(TWELVE, peer)))]),
  ]);
}

/**
 * @param {Rate} rate
 * @returns {void}
 */
function printOtherInputs(rate) {
  /** @type {(entry: Entry) => string[]} */
  const againstLoop = (entry) => [millions(rate(entry)), (rate(entry) / rate(bare(entry.input))).toFixed(1)];
  printTable([
    [
      "`lex`, million rows a second",
      "JavaScript loop, bare",
      "Kernel, with digest",
      "× loop",
      "Kernel, bare",
      "× loop",
    ],
    ...OTHER_INPUTS.map((input) => [
      `\`${input}\``,
      millions(rate(bare(input))),
      ...againstLoop(digesting(input)),
      ...againstLoop(bare(input, "Kernel")),
    ]),
  ]);
  printTable([
    ["With digest, million rows a second", ...LONG_SETS.flatMap((input) => [`\`${input}\``, "× loop"])],
    ...ORDERS.map((order) => [`\`${order}\``, ...LONG_SETS.flatMap((input) => againstLoop(digesting(input, order)))]),
  ]);
}

/**
 * Measures every contestant in one worker, and prints the medians.
 * @param {Page} page
 * @param {string} url of the benchmark's own folder
 * @returns {Promise<void>}
 */
export async function kernels(page, url) {
  const [{ samples, isRelaxed }] = await measure(
    page,
    url,
    { entries: ENTRIES, milliseconds: 300, sampleMilliseconds: 10 },
    1,
  );
  const keys = ENTRIES.map((entry) => JSON.stringify(entry));
  /** @type {Rate} */
  const rate = (entry) => median(samples[keys.indexOf(JSON.stringify(entry))]);
  console.log(`\nSwizzles are ${isRelaxed ? "relaxed" : "strict"}.`);
  printTwelveItems(rate);
  printOtherInputs(rate);
  printTable([
    ["Items", "Rules", "Milliseconds to count"],
    ...RULES.map((rules) => [
      `\`${rules[0]}\``,
      `\`${rules.slice(1).join("`, `")}\``,
      (1000 / rate(counting(rules))).toFixed(1),
    ]),
  ]);
  console.log(`\nThe exhaustive search of 15 task-days scores ${millions(rate(SEARCH))} million schedules a second.`);
}
