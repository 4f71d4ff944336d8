//! Decides whether the C API can be linked.

use std::env;

fn main() {
    println!("cargo::rerun-if-env-changed=CFLAGS");
    println!("cargo::rustc-check-cfg=cfg(c_api)");
    // Cargo links the shared library even for `cargo install` and for dependent crates, which do
    // not read our `.cargo/config.toml`. Their FLINT is then not position-independent, and the
    // link succeeds only if nothing exported reaches it.
    let flags = env::var("CFLAGS").unwrap_or_default();
    if flags.split_whitespace().any(|flag| flag.eq_ignore_ascii_case("-fPIC")) {
        println!("cargo::rustc-cfg=c_api");
        // flint3-sys leaves FLINT to the final link; a static library has to carry it.
        if let Ok(directory) = env::var("DEP_FLINT_LIB_DIR") {
            println!("cargo::rustc-link-search=native={directory}");
            println!("cargo::rustc-link-lib=static=flint");
        }
    } else {
        println!("cargo::warning=CFLAGS lacks -fPIC, so this build leaves out the C API");
    }
}
