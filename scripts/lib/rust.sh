# shellcheck shell=bash disable=SC2154
# Rust with its WebAssembly target, and the tools that Cargo installs. Sourced by setup.sh, which
# sets `cache` and `wasm`.

oldest_rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
trunk_version=0.21.14

rust_is_recent() { has cargo && at_least "$oldest_rust" "$(version_of rustc)"; }

rust_has_wasm() {
  rust_is_recent && compgen -G "$(rustc --print target-libdir --target "$wasm")/libstd-*.rlib" >/dev/null
}

# Puts rustup's Rust first on PATH, where another, such as Homebrew's, may stand before it.
select_rustup() {
  local rustc
  rustc=$(rustup which rustc 2>/dev/null) && PATH=$(dirname "$rustc"):$PATH && rust_is_recent
}

rustup_has_wasm() {
  select_rustup || return 1
  rust_has_wasm && return
  # Once Debian's toolchain is in place, do not wait for rustup to fail on every run.
  [[ -f $cache/debian/env ]] && return 1
  say "Adding Rust's WebAssembly target with rustup (under a minute)"
  rustup target add "$wasm"
}

# Debian's own wasm standard library is too old for Leptos, but rustc-web is recent and comes with
# its source, so the library is built once into a sysroot of our own.
install_debian_rust() {
  say "Installing Debian's Rust and building its WebAssembly library (about 3 minutes)"
  local dir=$cache/debian packages=(rustc-web cargo-web rust-web-clippy rustfmt-web) llvm work
  local lib=$dir/sysroot/lib/rustlib/$wasm/lib
  mkdir -p "$dir/bin" "$lib"
  install_packages "${packages[@]}" rust-web-src
  dpkg -L "${packages[@]}" |
    grep -E '/bin/(rustc|rustdoc|rustfmt|cargo|cargo-clippy|cargo-fmt|clippy-driver)$' |
    xargs ln -sf -t "$dir/bin"
  # Debian's rustc has no rust-lld; the linker must come from the same LLVM.
  llvm=$("$dir/bin/rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
  install_packages "lld-$llvm"
  work=$(mktemp -d)
  (
    cd "$work" || exit
    "$dir/bin/cargo" init -q --lib --vcs none --name empty
    # Link-time optimisation needs the bitcode.
    RUSTC=$dir/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes CARGO_TARGET_DIR=target \
      "$dir/bin/cargo" build -q --release --target "$wasm" -Zbuild-std=std,panic_abort
    rm "target/$wasm"/release/deps/libempty*
    cp "target/$wasm"/release/deps/*.{rlib,rmeta} "$lib"
  )
  rm -r "$work"
  # These flags add to those in .cargo/config.toml, where a plain RUSTFLAGS would replace them.
  cat >"$dir/env" <<END
export PATH="$dir/bin:\$PATH"
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot=$dir/sysroot"
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-$llvm
END
}

rust_advice() {
  if has rustup; then
    echo "Run: rustup update stable && rustup default stable && rustup target add $wasm"
  else
    echo "Install rustup from https://rustup.rs, and then try again."
  fi
}

need_rust() {
  if [[ ${PERMUTARIUM_TOOLCHAIN:-} != debian ]]; then
    rust_has_wasm && return
    has rustup && rustup_has_wasm && return
    if [[ $(system) == fedora ]] && ! has rustup && rust_is_recent; then
      install_packages "rust-std-static-$wasm"
      rust_has_wasm && return
    fi
  fi
  if [[ ! -f $cache/debian/env ]]; then
    [[ $(system) == debian ]] || die "Rust $oldest_rust or later is needed, with the target $wasm. $(rust_advice)"
    install_debian_rust
  fi
  # shellcheck source=/dev/null
  . "$cache/debian/env"
}

need_rust_linters() {
  cargo clippy -V >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 && return
  if has rustup; then
    say "Adding Clippy and rustfmt with rustup (under a minute)"
    rustup component add clippy rustfmt
  elif [[ $(system) == fedora ]]; then
    install_packages clippy rustfmt
  else
    die "Clippy and rustfmt are needed. Please install them from where your Rust came, and then try again."
  fi
}

# need_crate CRATE VERSION PROGRAM MINUTES [cargo install flags]
# An unoptimised tool installs much sooner, and those of a release then run for only 4 seconds in all.
need_crate() {
  local dir=$cache/$1-$2
  if [[ ! -x $dir/bin/$3 ]]; then
    say "Installing $1 $2 (about $4 min, once)"
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
      nice cargo install -q --root "$dir" --bin "$3" "${@:5}" "$1@$2"
  fi
  PATH=$dir/bin:$PATH
}

# The program must be the very version of the library in Cargo.lock.
need_wasm_bindgen() {
  local version
  version=$(grep -A1 -x 'name = "wasm-bindgen"' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  [[ $(version_of wasm-bindgen) == "$version" ]] || need_crate wasm-bindgen-cli "$version" wasm-bindgen 2
}

need_wasm_split() { need_crate wasm_split_cli_support 0.2.4 wasm-split-cli 1 --locked --features build-binary; }

need_trunk() {
  at_least $trunk_version "$(version_of trunk)" && return
  local dir=$cache/trunk-$trunk_version
  if [[ ! -x $dir/bin/trunk ]] && has micromamba; then
    say "Installing Trunk from conda-forge (under a minute)"
    # What a failure leaves would stand in Cargo's way.
    micromamba create -q -y -p "$dir" --override-channels -c conda-forge trunk=$trunk_version || rm -rf "$dir"
  fi
  # The libdeflate in Trunk's lock file asks for the option evex512, which GCC 16 does not have,
  # unless this macro says that the option is on already.
  local flags=${CFLAGS:-}
  cc -mevex512 -Werror -E -x c /dev/null >/dev/null 2>&1 || flags+=" -D__EVEX512__"
  CFLAGS=$flags need_crate trunk $trunk_version trunk 4 --locked
}
