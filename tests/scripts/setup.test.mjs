// scripts/lib/setup.sh on pretend machines, whose PATH holds only mocks and a few plain utilities.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const UTILITIES = "bash cat chmod dirname env grep ln mkdir mktemp nice rm sed sort touch xargs".split(" ");
const paths = execFileSync("bash", ["-c", `type -P ${UTILITIES.join(" ")}`], { encoding: "utf8" })
  .trim()
  .split("\n");
const BINDGEN = readFileSync("Cargo.lock", "utf8").match(/name = "wasm-bindgen"\nversion = "(.*)"/)[1];
const DEBIAN = "ID=debian";
const UBUNTU = "ID=ubuntu\nID_LIKE=debian";
const MINT = 'ID=linuxmint\nID_LIKE="ubuntu debian"';
const FEDORA = "ID=fedora";
const MAC = null;

const ADD_WASM = 'touch "$HOME/wasm/libstd-0.rlib"';
const rustc = (version, library = "wasm") =>
  `[[ $1 == --version ]] && echo "rustc ${version}" || echo "$HOME/${library}"`;
const RUST = { rustc: rustc("1.95.0"), cargo: "" };
/** A package manager that brings these programs. */
const installs = (...names) =>
  names.map((name) => `touch "$HOME/bin/${name}"; chmod +x "$HOME/bin/${name}"`).join("; ");

/** Runs `commands` after setup.sh. Each mock is a line of Bash, and its calls are recorded. */
function onMachine(release, mocks, commands, variables = {}) {
  const home = mkdtempSync(join(tmpdir(), "permutarium-"));
  for (const folder of ["bin", "wasm", "rustup"]) mkdirSync(join(home, folder));
  UTILITIES.forEach((name, index) => symlinkSync(paths[index], join(home, "bin", name)));
  for (const [name, body] of Object.entries({ id: "echo 0", ...mocks })) {
    const path = join(home, name.includes("/") ? name : `bin/${name}`);
    writeFileSync(path, `#!${paths[0]}\necho "${name} $*" >>"$HOME/calls"\n${body}\n`, { mode: 0o755 });
  }
  writeFileSync(join(home, "calls"), "");
  if (release) writeFileSync(join(home, "os-release"), release);
  const env = { HOME: home, PATH: join(home, "bin"), PERMUTARIUM_OS_RELEASE: join(home, "os-release"), ...variables };
  const { status, stdout, stderr } = spawnSync(
    paths[0],
    ["-c", `set -euo pipefail; . scripts/lib/setup.sh; ${commands}`],
    { env, encoding: "utf8" },
  );
  const calls = readFileSync(join(home, "calls"), "utf8");
  rmSync(home, { recursive: true });
  return { status, stdout, stderr, calls };
}

for (const [name, release] of Object.entries({ Homebrew: MAC, Fedora: FEDORA, Debian: DEBIAN })) {
  test(`${name}: a Rust that has the wasm target is used as it is`, () => {
    const { status, stderr, calls } = onMachine(
      release,
      { ...RUST, brew: "", dnf: "", "apt-get": "" },
      `${ADD_WASM}; need_rust`,
    );
    assert.deepEqual([status, stderr], [0, ""]);
    assert.doesNotMatch(calls, /install/);
  });
}

test("rustup adds the target, and its Rust goes before one that lacks it", () => {
  const rustup = `[[ $1 == which ]] && echo "$HOME/rustup/rustc" || ${ADD_WASM}`;
  const mocks = { rustc: rustc("1.95.0", "nowhere"), cargo: "", rustup, "rustup/rustc": rustc("1.90.0") };
  const { status, stdout, calls } = onMachine(MAC, mocks, "need_rust; rustc --version");
  assert.deepEqual([status, stdout], [0, "rustc 1.90.0\n"]);
  assert.match(calls, /rustup target add wasm32-unknown-unknown/);
});

test("Fedora's Rust gets its target from dnf", () => {
  const { status, calls } = onMachine(FEDORA, { ...RUST, dnf: ADD_WASM }, "need_rust");
  assert.equal(status, 0);
  assert.match(calls, /dnf install .*rust-std-static-wasm32-unknown-unknown/);
});

for (const [name, release] of Object.entries({ Ubuntu: UBUNTU, Mint: MINT })) {
  test(`${name} is not taken for Debian`, () => {
    const rust = onMachine(release, { rustc: rustc("1.75.0"), cargo: "", "apt-get": "" }, `${ADD_WASM}; need_rust`);
    assert.equal(rust.status, 1);
    assert.match(rust.stderr, /Rust 1\.\d+ or later is needed.*rustup\.rs/);
    assert.doesNotMatch(rust.calls, /apt-get/);
    const firefox = onMachine(release, { "apt-get": installs("firefox") }, "need_packages firefox");
    assert.equal(firefox.status, 0);
    assert.match(firefox.calls, /apt-get install .* firefox$/m);
  });
}

test("Debian falls back on its own Rust when rustup cannot add the target", () => {
  const rustup = '[[ $1 == which ]] && echo "$HOME/bin/rustc"';
  const { calls } = onMachine(DEBIAN, { ...RUST, rustup, "apt-get": "" }, "need_rust");
  assert.match(calls, /rustup target add[^]*apt-get install .*rustc-web/);
});

test("the Debian fallback is used again without rustup being asked", () => {
  const prepare = 'mkdir -p "$cache/debian"; echo "echo fallback" >"$cache/debian/env"';
  const { stdout, calls } = onMachine(DEBIAN, { ...RUST, rustup: 'echo "$HOME/bin/rustc"' }, `${prepare}; need_rust`);
  assert.equal(stdout, "fallback\n");
  assert.doesNotMatch(calls, /target add/);
});

test("each command is shown before sudo runs it, and all packages come in one call", () => {
  const mocks = { id: "echo 1000", sudo: 'echo "Password:" >&2; "$@"', "apt-get": installs("cc", "firefox-esr") };
  const { status, stderr } = onMachine(DEBIAN, mocks, "need_packages cc firefox");
  assert.equal(status, 0);
  assert.match(
    stderr,
    /with sudo: apt-get update.*\nPassword:\n.*with sudo: .*apt-get install .*gcc libc6-dev firefox-esr.*\nPassword:/,
  );
});

test("without sudo, the command is handed to the user", () => {
  const { status, stderr, calls } = onMachine(FEDORA, { id: "echo 1000", dnf: "" }, "need_packages cc");
  assert.equal(status, 1);
  assert.match(stderr, /run this as root.*dnf install .*gcc/);
  assert.doesNotMatch(calls, /dnf/);
});

test("an unknown system is told what is missing", () => {
  const { status, stderr } = onMachine("ID=arch", {}, "need_packages cc");
  assert.equal(status, 1);
  assert.match(stderr, /A C compiler \(cc\) is needed/);
});

test("an old Node.js is refused by name", () => {
  assert.match(onMachine(DEBIAN, { node: "echo v18.19.0", npm: "" }, "need_node").stderr, /Node\.js 20 or later/);
  assert.equal(onMachine(DEBIAN, { node: "echo v100.1.0", npm: "" }, "need_node").status, 0);
});

for (const [program, version, installed] of [
  ["trunk", "0.21.14", false],
  ["trunk", "0.22.1", false],
  ["trunk", "0.21.9", true],
  ["wasm-bindgen", BINDGEN, false],
  ["wasm-bindgen", "0.2.1", true],
]) {
  test(`${program} ${version} is ${installed ? "passed over" : "used"}`, () => {
    const { status, calls } = onMachine(
      DEBIAN,
      { ...RUST, cc: "", [program]: `echo ${program} ${version}` },
      `need_${program.replace("-", "_")}`,
    );
    assert.deepEqual([status, calls.includes("cargo install")], [0, installed]);
  });
}

test("Trunk's C code is told to do without evex512 only where the compiler lacks it", () => {
  const flags = (cc) => onMachine(FEDORA, { cc, cargo: 'echo "$CFLAGS"' }, "need_trunk", { CFLAGS: "-O1" }).stdout;
  assert.deepEqual([flags("exit 1"), flags("exit 0")], ["-O1 -D__EVEX512__\n", "-O1\n"]);
});

test("Trunk comes prebuilt where micromamba can fetch it, and from Cargo where it cannot", () => {
  const fetches = 'mkdir -p "$5/bin"; echo "echo prebuilt" >"$5/bin/trunk"; chmod +x "$5/bin/trunk"';
  const prebuilt = onMachine(DEBIAN, { ...RUST, cc: "", micromamba: fetches }, "need_trunk; trunk");
  assert.deepEqual([prebuilt.stdout, prebuilt.calls.includes("cargo install")], ["prebuilt\n", false]);
  const refused = onMachine(DEBIAN, { ...RUST, cc: "", micromamba: "exit 1" }, "need_trunk");
  assert.equal(refused.status, 0);
  assert.match(refused.calls, /micromamba create[^]*cargo install .*trunk@/);
});
