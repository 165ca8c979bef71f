//! Programs of probes: small functions, each of which calls the library once.
//!
//! One run of `rustc` gives both the optimised IR and the program, so what is proved is what runs.

mod back_end;
mod program;

pub use back_end::BackEnd;
pub use program::{Pair, Program, function_name};

use crate::subject::Subject;
use std::env;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

fn output_of(command: &mut Command) -> Result<String, String> {
    let name = command.get_program().to_owned();
    let output = command.output().map_err(|error| format!("cannot run {name:?}: {error}"))?;
    match output.status.success() {
        true => Ok(String::from_utf8_lossy(&output.stdout).into()),
        false => Err(format!("{name:?} failed:\n{}", String::from_utf8_lossy(&output.stderr))),
    }
}

fn words_in(variable: &str) -> Vec<String> {
    env::var(variable).unwrap_or_default().split_whitespace().map(String::from).collect()
}

fn tool(variable: &str, usual: &str) -> Command {
    Command::new(env::var_os(variable).unwrap_or(usual.into()))
}

/// A release build of the library for one back end. It heeds the variables that Cargo does:
/// `RUSTC`, `RUSTFLAGS`, and a target's `LINKER`, `RUSTFLAGS` and `RUNNER`. `PROOFS_SOURCE` names
/// another copy of the repository to build.
#[derive(Debug)]
pub struct Library {
    back_end: BackEnd,
    target: String,
    flags: Vec<String>,
    runner: Vec<String>,
    dir: PathBuf,
    /// The back ends share a folder, so that the macros are built once.
    _lock: File,
}

impl Library {
    pub fn build(back_end: BackEnd) -> Result<Library, String> {
        let root =
            Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("it is in tests");
        let root = env::var_os("PROOFS_SOURCE").map_or(root.into(), PathBuf::from);
        let dir = env::var_os("CARGO_TARGET_DIR").map_or(root.join("target"), PathBuf::from);
        let lock = |dir: &Path| {
            fs::create_dir_all(dir)?;
            let file = File::create(dir.join("lock"))?;
            file.lock().map(|()| file)
        };
        let dir = dir.join("proofs");
        let _lock = lock(&dir).map_err(|error| format!("cannot write in {dir:?}: {error}"))?;

        let version = output_of(tool("RUSTC", "rustc").arg("-vV"))?;
        let host = version.lines().find_map(|line| line.strip_prefix("host: "));
        let target = back_end.target(host.ok_or("`rustc -vV` names no host")?);
        let prefix = format!("CARGO_TARGET_{}", target.to_uppercase().replace('-', "_"));
        let mut flags = [words_in("RUSTFLAGS"), words_in(&format!("{prefix}_RUSTFLAGS"))].concat();
        flags.extend(back_end.flags().iter().map(|&flag| flag.into()));
        output_of(
            tool("CARGO", "cargo")
                .args(["build", "--release", "--package", "monomial-order", "--target", &target])
                .args([Path::new("--manifest-path"), &root.join("Cargo.toml")])
                .args([Path::new("--target-dir"), &dir])
                .env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f")),
        )?;
        flags.extend(env::var(format!("{prefix}_LINKER")).map(|path| format!("-Clinker={path}")));
        let runner = words_in(&format!("{prefix}_RUNNER"));
        Ok(Library { back_end, target, flags, runner, dir, _lock })
    }

    /// A program's IR, and the program, started. Its files stay in the target folder, under `number`.
    pub fn probes(&self, number: usize, subjects: &[Subject]) -> Result<(String, Program), String> {
        let dir = self.dir.join(self.back_end.to_string());
        let file = |extension| dir.join(format!("probes{number}.{extension}"));
        let source = program::source(self.back_end, subjects);
        fs::create_dir_all(&dir)
            .and_then(|()| fs::write(file("rs"), source))
            .map_err(|error| format!("cannot write in {dir:?}: {error}"))?;
        let built = self.dir.join(&self.target).join("release");
        let setting = |name: &str, path: PathBuf| format!("{name}={}", path.display());
        output_of(
            tool("RUSTC", "rustc")
                .args(["--edition=2024", "-Copt-level=3", "-Ccodegen-units=1", "-Cstrip=debuginfo"])
                .args(["--cap-lints=allow", "--target", &self.target])
                .arg(setting("--emit=link", file("bin")))
                .arg(setting("--emit=llvm-ir", file("ll")))
                .arg(setting("--extern=monomial_order", built.join("libmonomial_order.rlib")))
                .arg(setting("-Ldependency", built.join("deps")))
                .arg(setting("-Ldependency", self.dir.join("release/deps")))
                .args(&self.flags)
                .arg(file("rs")),
        )?;
        let ir = fs::read_to_string(file("ll")).map_err(|error| format!("no IR: {error}"))?;
        Ok((ir, Program::start(file("ll"), &self.runner, &file("bin"))?))
    }
}
