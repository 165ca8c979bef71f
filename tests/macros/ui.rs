//! Each misuse and its message. `TRYBUILD=overwrite cargo test --test macros ui` rewrites the messages.

#[test]
fn misuse_is_refused_at_compile_time() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
