//! Rules, and the findings made under them.

mod excerpt;
mod finding;
mod findings;
mod policy;
mod rule;

pub use excerpt::Excerpt;
pub use finding::{Finding, Location};
pub use findings::Findings;
pub(crate) use findings::RULES;
pub use policy::Family;
pub(crate) use policy::Policy;
pub use rule::{Rule, Severity};
