# shellcheck shell=bash
# Installs whatever is missing and puts it on PATH. Sourced by the scripts one folder up.
#
#   PERMUTARIUM_CACHE      where tools are kept (default: ~/.cache/permutarium)
#   PERMUTARIUM_TOOLCHAIN  `debian` skips rustup and takes Debian's Rust
#   CHROMIUM, FIREFOX      the browsers to test in, when they are not on PATH

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${PERMUTARIUM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/permutarium}
wasm=wasm32-unknown-unknown
trunk_version=0.21.14
cd "$root" || exit

say() { printf '\033[1m» %s\033[0m\n' "$*" >&2; }
die() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
has() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  has apt-get || die "please install $* with your system's package manager, then run this again"
  local sudo=()
  [[ $EUID == 0 ]] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

rustup_has_wasm() {
  [[ ${PERMUTARIUM_TOOLCHAIN:-} != debian ]] && has rustup || return 1
  rustup target list --installed 2>/dev/null | grep -x $wasm >/dev/null && return
  # Once Debian's toolchain is in place, do not wait for rustup to fail on every run.
  [[ -f $cache/debian/env ]] && return 1
  say "Adding Rust's WebAssembly target with rustup (under a minute)"
  rustup target add $wasm
}

# Debian's own wasm standard library is too old for Leptos, but rustc-web is recent and comes with
# its source, so the library is built once into a sysroot of our own.
install_debian_rust() {
  has apt-get || die "rustup could not add $wasm, and this is not Debian: see https://rustup.rs"
  say "Installing Debian's Rust and building its WebAssembly library (about 3 minutes)"
  local dir=$cache/debian packages=(rustc-web cargo-web rust-web-clippy rustfmt-web) llvm work
  local lib=$dir/sysroot/lib/rustlib/$wasm/lib
  mkdir -p "$dir/bin" "$lib"
  apt_install "${packages[@]}" rust-web-src
  dpkg -L "${packages[@]}" |
    grep -E '/bin/(rustc|rustdoc|rustfmt|cargo|cargo-clippy|cargo-fmt|clippy-driver)$' |
    xargs ln -sf -t "$dir/bin"
  # Debian's rustc has no rust-lld; the linker must come from the same LLVM.
  llvm=$("$dir/bin/rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  apt_install "lld-$llvm"
  work=$(mktemp -d)
  (
    cd "$work" || exit
    "$dir/bin/cargo" init -q --lib --vcs none --name empty
    # Link-time optimisation needs the bitcode.
    RUSTC=$dir/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes CARGO_TARGET_DIR=target \
      "$dir/bin/cargo" build -q --release --target $wasm -Zbuild-std=std,panic_abort
    rm target/$wasm/release/deps/libempty*
    cp target/$wasm/release/deps/*.{rlib,rmeta} "$lib"
  )
  rm -r "$work"
  # These flags add to those in .cargo/config.toml, where a plain RUSTFLAGS would replace them.
  cat >"$dir/env" <<END
export PATH="$dir/bin:\$PATH"
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot=$dir/sysroot"
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$llvm
END
}

# need_crate CRATE VERSION PROGRAM MINUTES OPT_LEVEL [cargo install flags]
# A lightly optimised tool installs much sooner and runs fast enough.
need_crate() {
  local dir=$cache/$1-$2
  if [[ ! -x $dir/bin/$3 ]]; then
    say "Installing $1 $2 (about $4 min, once)"
    CARGO_PROFILE_RELEASE_OPT_LEVEL=$5 CARGO_PROFILE_RELEASE_LTO=off \
      CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
      cargo install -q --root "$dir" --bin "$3" "${@:6}" "$1@$2"
  fi
  PATH=$dir/bin:$PATH
}

need_node_packages() {
  has npm || die "Node.js 20 or later is needed: see https://nodejs.org"
  if ! cmp -s package-lock.json node_modules/.installed; then
    say "Installing npm packages (under a minute)"
    npm ci --silent --no-audit --no-fund
    cp package-lock.json node_modules/.installed
  fi
  PATH=$root/node_modules/.bin:$PATH
}

need_build_tools() {
  mkdir -p "$cache"
  if ! rustup_has_wasm; then
    [[ -f $cache/debian/env ]] || install_debian_rust
    # shellcheck source=/dev/null
    . "$cache/debian/env"
  fi
  need_crate trunk $trunk_version trunk 4 0 --locked
  # The program must be the very version of the library in Cargo.lock.
  local bindgen
  bindgen=$(grep -A1 -x 'name = "wasm-bindgen"' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  need_crate wasm-bindgen-cli "$bindgen" wasm-bindgen 3 1
  need_crate wasm_split_cli_support 0.2.4 wasm-split-cli 1 0 --locked --features build-binary
  need_node_packages
}

first_program() {
  local name
  for name; do command -v "$name" && return; done
  return 1
}

find_chromium() {
  first_program chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

find_firefox() {
  first_program firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

need_browsers() {
  if [[ -z ${CHROMIUM:-} ]] && ! CHROMIUM=$(find_chromium); then
    say "Installing Chromium (about a minute)"
    apt_install chromium fonts-dejavu-core fonts-noto-color-emoji
    CHROMIUM=$(find_chromium)
  fi
  if [[ -z ${FIREFOX:-} ]] && ! FIREFOX=$(find_firefox); then
    say "Installing Firefox (about a minute)"
    apt_install firefox-esr
    FIREFOX=$(find_firefox)
  fi
  export CHROMIUM FIREFOX
}

need_linters() {
  if ! cargo clippy -V >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
    say "Adding clippy and rustfmt (under a minute)"
    rustup component add clippy rustfmt
  fi
  if ! has shellcheck; then
    say "Installing ShellCheck (under a minute)"
    if has brew; then brew install shellcheck; else apt_install shellcheck; fi
  fi
}
