//! Optimised builds of the comparators hold no jump and no call.
//!
//! `RUSTFLAGS` reaches the probe, so this checks whichever back end the tests are run with.

use crate::user_crate::{self, Profile, output_of};
use std::path::Path;
use std::process::Command;

fn objdump() -> Command {
    Command::new(std::env::var("OBJDUMP").unwrap_or("objdump".into()))
}

fn transfers_control(instruction: &str) -> bool {
    let mut words = instruction.split_whitespace();
    if cfg!(target_arch = "aarch64") {
        let mnemonic = words.next().and_then(|word| word.split('.').next()).unwrap_or_default();
        ["b", "bc", "bl", "blr", "br", "cbz", "cbnz", "tbz", "tbnz"].contains(&mnemonic)
    } else {
        words.any(|word| ["j", "call", "loop"].iter().any(|start| word.starts_with(start)))
    }
}

/// Builds `machine_code/probe.rs`, with all its element types or with `few`.
fn check(name: &str, few: bool, profile: Profile) {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/machine_code/probe.rs");
    let default = if few { "'few'" } else { "" };
    let tables = format!("[lib]\npath = {source:?}\n[features]\nfew = []\ndefault = [{default}]");
    let library =
        user_crate::cargo("build", name, &tables, profile).join(format!("lib{name}.rlib"));
    let symbols = output_of(objdump().arg("-t").arg(&library));
    let comparators = symbols.lines().filter(|line| line.contains(" comparator/")).count();
    assert!(
        comparators > if few { 80 } else { 600 },
        "the probe holds only {comparators} comparators"
    );

    let listing = output_of(objdump().args(["-d", "--no-show-raw-insn"]).arg(&library));
    let (mut function, mut branching) = ("", Vec::new());
    for line in listing.lines() {
        if let Some(label) = line.strip_suffix(">:") {
            function = label.split_once('<').unwrap().1;
        } else if line.split_once(":\t").is_some_and(|(_, code)| transfers_control(code)) {
            branching.push(function);
        }
    }
    branching.dedup();
    branching.retain(|name| name.starts_with("comparator/") || *name == "idiom");
    // The hand-written idiom is in the probe to show that a branch would be seen.
    assert_eq!(branching, ["idiom"]);
}

#[test]
fn comparators_are_branch_free() {
    check("probe", false, Profile { user_level: 3, runtime_level: 3, checks: false });
}

#[test]
fn assertions_and_overflow_checks_add_no_branch() {
    check("checked", true, Profile { user_level: 3, runtime_level: 3, checks: true });
}

#[test]
fn only_the_level_of_the_users_crate_matters() {
    check("level_two", true, Profile { user_level: 2, runtime_level: 0, checks: false });
}
