//! A module of the runtime uses only those below it.

use std::path::Path;

/// Lowest first, as `order-runtime/src/lib.rs` declares them.
const MODULES: &str =
    "base relation description kernel sort key order monomial terms indices dynamic generated";

/// An order makes keys, and a key names its order.
const UPWARD: (&str, &str) = ("key", "order");

fn uses(path: &Path) -> Vec<(String, String)> {
    if path.is_dir() {
        return path.read_dir().unwrap().flat_map(|entry| uses(&entry.unwrap().path())).collect();
    }
    let text = std::fs::read_to_string(path).unwrap();
    let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
    let paths = code.flat_map(|line| line.split("crate::").skip(1));
    let module = |rest: &str| {
        rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap().to_owned()
    };
    paths.map(|rest| (module(rest), path.display().to_string())).collect()
}

#[test]
fn imports_point_downwards() {
    let modules: Vec<_> = MODULES.split(' ').collect();
    let mut seen = 0;
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("order-runtime/src").read_dir().unwrap()
    {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        if name == "lib" {
            continue;
        }
        let floor = modules
            .iter()
            .position(|module| *module == name)
            .unwrap_or_else(|| panic!("{name} has no floor"));
        for (module, file) in uses(&path) {
            let is_below = modules[..=floor].contains(&module.as_str());
            assert!(is_below || (name, module.as_str()) == UPWARD, "{file} uses crate::{module}");
            seen += 1;
        }
    }
    assert!(seen > 100, "only {seen} imports were found");
}
