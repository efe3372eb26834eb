//! The neutral record, and the values in its lists.

#[macro_use]
mod listed;

mod codes;
mod date;
mod language;
mod place;
mod values;
mod whole;

pub use codes::{AgentKind, DateEvent, Field, Kind, Level, RelationKind, Standard, SubjectKind};
pub use date::Date;
pub use language::Language;
#[doc(hidden)]
pub use listed::Listed;
pub use place::Place;
pub use values::{Agent, Relation, ResourceType, Subject, Text};
pub use whole::Record;
