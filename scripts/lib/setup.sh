# shellcheck shell=bash
# Finds the tools, installs those that are missing, and puts them on PATH. It is sourced by the
# scripts one folder up, and runs in macOS's Bash 3.2. docs/building.md lists its variables.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${PERMUTARIUM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/permutarium}
wasm=wasm32-unknown-unknown
cd "$root" || exit

say() { printf '\033[1m» %s\033[0m\n' "$*" >&2; }
die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
has() { command -v "$1" >/dev/null 2>&1; }

# version_of PROGRAM prints the first version number in its --version, or nothing.
version_of() { "$1" --version 2>/dev/null | grep -Eo '[0-9]+(\.[0-9]+)+' | sed -n 1p || true; }

# at_least WANTED FOUND compares two version numbers.
at_least() {
  [[ -n $2 && $(printf '%s\n' "$1" "$2" | sort -t. -k1,1n -k2,2n -k3,3n | sed -n 1p) == "$1" ]]
}

# shellcheck source=scripts/lib/packages.sh
. scripts/lib/packages.sh
# shellcheck source=scripts/lib/rust.sh
. scripts/lib/rust.sh

need_node() {
  if ! at_least 20 "$(version_of node)" || ! has npm; then
    die "Node.js 20 or later is needed, with npm: see https://nodejs.org"
  fi
}

need_node_packages() {
  if ! cmp -s package-lock.json node_modules/.installed; then
    say "Installing npm packages (under a minute)"
    npm ci --loglevel=error --no-audit --no-fund >/dev/null
    cp package-lock.json node_modules/.installed
  fi
  PATH=$root/node_modules/.bin:$PATH
}

need_compilers() {
  need_node
  need_packages cc
  need_rust
}

need_build_tools() {
  need_wasm_bindgen
  need_node_packages
}

need_formatters() {
  need_compilers
  need_rust_linters
  need_crate leptosfmt 0.1.33 leptosfmt 1 --locked
  need_node_packages
}

need_browsers() {
  need_packages chromium firefox
  CHROMIUM=$(locate_tool chromium)
  FIREFOX=$(locate_tool firefox)
  export CHROMIUM FIREFOX
}

need_python_linters() {
  local dir=$cache/python-linters wanted=scripts/lib/requirements.txt
  has ruff && has mypy && return
  if ! cmp -s $wanted "$dir/requirements.txt"; then
    need_packages venv
    say "Installing Ruff and mypy (under a minute)"
    python3 -m venv --clear "$dir"
    "$dir/bin/pip" install -q --disable-pip-version-check -r $wanted
    cp $wanted "$dir"
  fi
  PATH=$dir/bin:$PATH
}

need_test_tools() {
  need_node
  # One call, so that the system's package manager runs only once.
  local tools=(cc c++ python3 venv shellcheck cppcheck iverilog pdflatex rsvg-convert chromium firefox)
  if has_package webkit; then tools+=(webkit xvfb); fi
  if has_package headless-shell; then tools+=(headless-shell); fi
  need_packages "${tools[@]}"
  need_browsers
  need_rust
  need_rust_linters
  need_python_linters
  need_node_packages
}
