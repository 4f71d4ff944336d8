//! The C API as a host program sees it: the header, the exports, and C programs that link it.

use std::path::{Path, PathBuf};
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Cargo builds the shared library beside the test programs.
fn library_directory() -> PathBuf {
    std::env::current_exe().unwrap().parent().unwrap().to_owned()
}

fn succeeds(command: &mut Command) -> std::process::Output {
    let output = command.output().unwrap_or_else(|fault| panic!("{command:?}: {fault}"));
    let text = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {}\n{text}", output.status);
    output
}

fn compiler(standard: &str) -> Command {
    let target = format!("{}-unknown-linux-gnu", std::env::consts::ARCH);
    let mut build = cc::Build::new();
    build.target(&target).host(&target).opt_level(1).cargo_metadata(false).cpp(standard.contains("++"));
    let mut command =
        build.std(standard).warnings_into_errors(true).flag("-pedantic").get_compiler().to_command();
    command.args(["-Wall", "-Wextra"]).arg(format!("-I{ROOT}/include"));
    command
}

/// Builds and runs a program of `tests/c`. The library must print nothing.
fn run_c(name: &str, links_library: bool) {
    let (program, directory) = (Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), library_directory());
    let mut command = compiler("c99");
    command.arg(format!("{ROOT}/tests/c/{name}.c")).arg("-o").arg(&program).args(["-pthread", "-lm", "-ldl"]);
    if links_library {
        command.arg("-L").arg(&directory).arg("-lacnode");
    }
    succeeds(&mut command);
    let output = succeeds(Command::new(program).env("LD_LIBRARY_PATH", directory));
    assert!(output.stdout.is_empty() && output.stderr.is_empty(), "{output:?}");
}

fn generated_header() -> String {
    let config = cbindgen::Config::from_file(format!("{ROOT}/cbindgen.toml")).unwrap();
    let bindings = cbindgen::Builder::new()
        .with_config(config)
        .with_src(format!("{ROOT}/src/ffi/mod.rs"))
        .generate()
        .unwrap();
    let mut text = Vec::new();
    bindings.write(&mut text);
    String::from_utf8(text).unwrap()
}

#[test]
fn the_header_is_current() {
    let path = format!("{ROOT}/include/acnode.h");
    if std::env::var_os("ACNODE_UPDATE_HEADER").is_some() {
        std::fs::write(&path, generated_header()).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == generated_header(), "run scripts/update-header");
}

#[test]
fn the_header_compiles_as_c99_and_as_cpp() {
    for (language, standard) in [("c", "c99"), ("c++", "c++11"), ("c++", "c++20")] {
        succeeds(
            compiler(standard)
                .args(["-fsyntax-only", "-x", language])
                .arg(format!("{ROOT}/include/acnode.h")),
        );
    }
}

#[test]
fn the_library_exports_the_functions_of_the_header_and_nothing_else() {
    let listing = succeeds(
        Command::new("nm").args(["-D", "--defined-only"]).arg(library_directory().join("libacnode.so")),
    );
    let listing = String::from_utf8(listing.stdout).unwrap();
    let mut exported: Vec<&str> = listing.lines().filter_map(|line| line.rsplit(' ').next()).collect();
    let header = generated_header();
    let code = header.lines().filter(|line| !line.trim_start().starts_with(['/', '#']));
    let mut declared: Vec<&str> =
        code.filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next()).collect();
    exported.sort_unstable();
    declared.sort_unstable();
    assert_eq!(exported, declared);
    assert!(exported.iter().all(|name| name.starts_with("acn_")));
}

#[test]
fn curves_and_graphs_read_back() {
    run_c("results", true);
}

#[test]
fn square_root_curves_and_their_sheets_read_back() {
    run_c("radical", true);
}

#[test]
fn hulls_and_supporting_planes_read_back() {
    run_c("hull", true);
}

#[test]
fn space_hulls_and_meshes_read_back() {
    run_c("space_hull", true);
}

#[test]
fn drawings_faces_and_diagrams_read_back() {
    run_c("drawing", true);
}

#[test]
fn sketches_and_their_tables_read_back() {
    run_c("sketch", true);
}

#[test]
fn implicit_curves_read_back() {
    run_c("implicit", true);
}

#[test]
fn bad_arguments_give_a_status_and_leave_everything_working() {
    run_c("misuse", true);
}

#[test]
fn traps_rounding_modes_threads_forks_and_cancelling_are_survived() {
    run_c("host", true);
}

#[test]
fn the_library_can_be_unloaded_after_it_used_threads() {
    run_c("unload", false);
}
