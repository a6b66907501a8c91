//! Sets `cfg(split)` in the release that scripts/build makes, which is the only build that is cut
//! into parts. A plain `trunk build --release` keeps the page in one piece.

use std::env;

fn main() {
    println!("cargo::rerun-if-env-changed=PERMUTARIUM_BUILD");
    println!("cargo::rustc-check-cfg=cfg(split)");
    let is = |name, value: &str| env::var(name).is_ok_and(|found| found == value);
    let is_page_release = env::var_os("CARGO_FEATURE_APP").is_some()
        && is("CARGO_CFG_TARGET_FAMILY", "wasm")
        && is("PROFILE", "release");
    if is_page_release && env::var_os("PERMUTARIUM_BUILD").is_some() {
        println!("cargo::rustc-cfg=split");
        // scripts/lib/split.mjs needs the relocations to move code between files.
        println!("cargo::rustc-link-arg-bin=app=--emit-relocs");
    }
}
