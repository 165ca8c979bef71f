//! The macros: where they work, their limits, and their errors.

mod hygiene;
mod limits;
mod shadowing;
mod ui;
