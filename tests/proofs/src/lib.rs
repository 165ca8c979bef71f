//! Proves compiled comparisons and arithmetic equal to their definitions, for every input.
//!
//! `docs/proofs.md` says what is proved and what is trusted. A proof goes through these modules:
//!
//! | module | job |
//! |---|---|
//! | `catalogue`, `subject`, `calls` | what to prove |
//! | `probe` | compiles it for a back end, and can call the result |
//! | `ir` | reads the optimised LLVM IR |
//! | `model`, `term` | turn that into linear forms in the exponents |
//! | `claim`, `definition`, `spelling` | say what the answers should be |
//! | `layout` | finds the fields of a key |
//! | `solver` | asks Z3 for an input where the two differ |
//! | `proof`, `prover` | join the above, and check each side against the real thing |

mod calls;
mod catalogue;
mod claim;
mod definition;
mod ir;
mod layout;
mod model;
mod probe;
mod proof;
mod prover;
mod solver;
mod spelling;
mod subject;
mod term;

#[allow(dead_code, reason = "the other tests use the rest")]
#[path = "../../support"]
mod support {
    pub mod oracle;
    pub mod random;
    pub mod vectors;
}

pub use catalogue::catalogue;
pub use probe::BackEnd;
pub use proof::Failure;
pub use prover::Prover;
pub use solver::Solver;
pub use subject::{Code, Element, Subject};
