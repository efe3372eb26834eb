//! What every value in a record's lists has.

use crate::origin::Origin;

/// The common face of the values in a record's lists.
#[doc(hidden)]
pub trait Listed {
    fn value(&self) -> &str;
    fn origin(&self) -> Origin;
    /// The language tag, the vocabulary and the URI.
    fn qualifiers(&self) -> [Option<&str>; 3];
    fn is_internal(&self) -> bool;
    fn is_inherited(&self) -> bool;
    fn mark_inherited(&mut self);
}

macro_rules! listed {
    ($(#[$meta:meta])* $name:ident { $($(#[$field_meta:meta])* $vis:vis $field:ident: $type:ty,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "json-schema", derive(schemars::JsonSchema))]
        #[non_exhaustive]
        pub struct $name {
            /// The text to show.
            pub value: String,
            $($(#[$field_meta])* $vis $field: $type,)*
            /// The language tag of the text.
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub lang: Option<String>,
            /// What the source calls this value, where the list does not say it all.
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub label: Option<String>,
            /// The vocabulary that the value is from.
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub authority: Option<String>,
            /// The address of the thing named.
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub uri: Option<String>,
            /// The value comes from a higher level of a finding aid.
            #[serde(default, skip_serializing_if = "std::ops::Not::not")]
            pub inherited: bool,
            /// The value is not for the public.
            #[serde(default, skip_serializing_if = "std::ops::Not::not")]
            pub internal: bool,
            /// Where the value was read, for findings about it.
            #[serde(skip)]
            pub origin: $crate::origin::Origin,
        }

        impl $name {
            /// Sets where the value was read.
            pub fn at(self, origin: impl Into<$crate::origin::Origin>) -> Self {
                Self { origin: origin.into(), ..self }
            }

            /// Sets the label.
            pub fn labelled(self, label: impl Into<String>) -> Self {
                Self { label: Some(label.into()), ..self }
            }
        }

        impl $crate::record::listed::Listed for $name {
            fn value(&self) -> &str {
                &self.value
            }

            fn origin(&self) -> $crate::origin::Origin {
                self.origin
            }

            fn qualifiers(&self) -> [Option<&str>; 3] {
                [&self.lang, &self.authority, &self.uri].map(Option::as_deref)
            }

            fn is_internal(&self) -> bool {
                self.internal
            }

            fn is_inherited(&self) -> bool {
                self.inherited
            }

            fn mark_inherited(&mut self) {
                self.inherited = true;
            }
        }
    };
}

/// Lets a mapper read an element once, as `Text`, and make any value of it.
macro_rules! from_text {
    ($name:ident) => {
        impl From<$crate::record::values::Text> for $name {
            /// Reads the text as `new` does, and keeps everything else.
            fn from(text: $crate::record::values::Text) -> Self {
                let $crate::record::values::Text {
                    value,
                    lang,
                    label,
                    authority,
                    uri,
                    inherited,
                    internal,
                    origin,
                } = text;
                let read = Self::new(value);
                let (uri, authority) = (uri.or(read.uri), authority.or(read.authority));
                Self { lang, label, authority, uri, inherited, internal, origin, ..read }
            }
        }
    };
}
