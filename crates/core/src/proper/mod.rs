//! The Proper-Cover algorithm, with the repairs that docs/departures.md explains. Numbers are those of "Beyond F5 and
//! GVW: The Proper-Cover Algorithm for Fast Ideal Basis Computation" (Ma, Liu and Jiao).
//!
//! | In the paper                                                   | Here               |
//! | -------------------------------------------------------------- | ------------------ |
//! | Definition 2.2, signatures                                     | [`signature`]      |
//! | Definition 2.3, S-pairs and semi-S-pairs                       | [`pair`]           |
//! | Definitions 2.4 to 2.6, least multipliers, regular reduction   | [`reduction`]      |
//! | Definition 2.7 and Lemma 4.3, proper and hungry covers         | [`cover`]          |
//! | Algorithms 1 and 2                                             | [`run`], [`policy`] |
//! | Definition 3.1 and Lemma 4.5, the compatible factor            | [`split`]          |
//! | Proposition 4.6, the verdict of a hungry run                   | [`refine`](mod@refine) |
//! | Algorithm 3, Proposition 4.7 and Theorem 4.8                   | [`main_algorithm`] |
//! | Not in the paper: z as a true parameter                        | [`family`]         |

mod basis;
mod cover;
mod family;
mod main_algorithm;
mod pair;
mod policy;
mod reduction;
mod refine;
mod run;
mod signature;
mod split;

pub use family::FamilyRun;
pub use main_algorithm::{Allowance, ProperCover, solve, try_solve};
pub use refine::refine;
