//! The values that are text with at most a code beside it.

use super::codes::{AgentKind, RelationKind, SubjectKind};
use crate::text::is_web_address;
use crate::value::{DcmiType, Role};

listed! {
    /// A title, a description, an identifier or other plain text.
    Text {}
}

impl Text {
    /// A value with this text.
    pub fn new(value: impl Into<String>) -> Self {
        Self { value: value.into(), ..Self::default() }
    }

    /// The text with its label in front, for formats that have no place for a label.
    #[doc(hidden)]
    pub fn with_label(&self) -> String {
        self.label
            .as_ref()
            .map_or_else(|| self.value.clone(), |label| format!("{label}: {}", self.value))
    }
}

listed! {
    /// A person, family or body that had a part in the resource.
    Agent {
        /// The parts that it had.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub roles: Vec<Role>,
        /// What the name is the name of.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub kind: Option<AgentKind>,
    }
}
from_text!(Agent);

impl Agent {
    /// An agent with this name and no role.
    pub fn new(value: impl Into<String>) -> Self {
        Self { value: value.into(), ..Self::default() }
    }

    /// Adds a role, given by code, label or URI, unless the agent has it already.
    pub fn add_role(&mut self, role: &str) {
        let role = Role::new(role);
        if !role.as_str().is_empty() && !self.roles.contains(&role) {
            self.roles.push(role);
        }
    }
}

listed! {
    /// What the resource is about.
    Subject {
        /// What the subject is, where it is more than a topic.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub kind: Option<SubjectKind>,
    }
}
from_text!(Subject);

impl Subject {
    /// A topic with this text.
    pub fn new(value: impl Into<String>) -> Self {
        Self { value: value.into(), ..Self::default() }
    }

    /// Sets what the subject is.
    pub fn of_kind(self, kind: Option<SubjectKind>) -> Self {
        Self { kind, ..self }
    }
}

listed! {
    /// The nature or genre of the resource.
    ResourceType {
        /// The DCMI type that the text names or implies.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub dcmi: Option<DcmiType>,
    }
}
from_text!(ResourceType);

impl ResourceType {
    /// A type with this text, and the DCMI type that it names, if any.
    pub fn new(value: impl Into<String>) -> Self {
        let value = value.into();
        Self { dcmi: DcmiType::named_by(&value), value, ..Self::default() }
    }
}

listed! {
    /// A reference to another resource.
    Relation {
        /// How this resource stands to the other.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub kind: Option<RelationKind>,
        /// The identifier of the other record, where the source gives one.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub identifier: Option<String>,
    }
}
from_text!(Relation);

impl Relation {
    /// A relation with this text, which is also its URI if it is a web address.
    pub fn new(value: impl Into<String>) -> Self {
        let value = value.into();
        Self { uri: is_web_address(&value).then(|| value.clone()), value, ..Self::default() }
    }

    /// A link to the record with this identifier.
    pub fn to_record(kind: RelationKind, identifier: &str) -> Self {
        Self { identifier: Some(identifier.into()), ..Self::new(identifier).of_kind(Some(kind)) }
    }

    /// Sets how this resource stands to the other.
    pub fn of_kind(self, kind: Option<RelationKind>) -> Self {
        Self { kind, ..self }
    }
}
