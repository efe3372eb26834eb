//! Declarations that would otherwise be repeated for every code list and rule.

/// An enum whose variants each have one spelling, used for display, parsing and serde.
#[doc(hidden)]
#[macro_export]
macro_rules! code_list {
    ($(#[$meta:meta])* $name:ident, $what:literal {
        $($(#[$doc:meta])* $variant:ident = $text:literal,)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$doc])* #[doc = ""] #[doc = concat!("Written `", $text, "`.")] $variant,)*
        }

        impl $name {
            /// Every value, in order.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The value as it is written.
            pub fn as_str(self) -> &'static str {
                match self { $(Self::$variant => $text,)* }
            }

            /// The value written so, in any case.
            pub fn from_code(code: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|value| value.as_str().eq_ignore_ascii_case(code))
            }
        }

        impl ::std::fmt::Display for $name {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl ::std::str::FromStr for $name {
            type Err = $crate::value::UnknownTerm;

            /// Ignores case and spaces.
            fn from_str(text: &str) -> Result<Self, Self::Err> {
                Self::from_code(text).or_else(|| Self::from_code(&text.replace(' ', ""))).ok_or_else(
                    || $crate::value::UnknownTerm::new(text, $what, [$($text),*]),
                )
            }
        }
    };
}

/// Serde and JSON Schema for a type that is stored as its `as_str` and read by `FromStr`.
macro_rules! stored_as_text {
    ($name:ident $(, $schema:tt)?) => {
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(self.as_str().as_ref())
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
            }
        }

        #[cfg(feature = "json-schema")]
        impl schemars::JsonSchema for $name {
            fn schema_name() -> std::borrow::Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                stored_as_text!(@schema $name $($schema)?)
            }
        }
    };
    (@schema $name:ident) => {{
        let codes: Vec<&str> = $name::ALL.iter().map(|value| value.as_str()).collect();
        schemars::json_schema!({ "type": "string", "enum": codes })
    }};
    (@schema $name:ident $schema:tt) => { schemars::json_schema!($schema) };
}

/// Declares rules beside the code that checks them, and lists them in `RULES`.
#[doc(hidden)]
#[macro_export]
macro_rules! rules {
    ($($vis:vis $name:ident = $id:literal, $severity:ident,
        asks: $asks:literal, source: $source:literal, help: $help:literal
        $(, $option:ident($($argument:expr)?))*;)*) => {
        $(
            #[doc = $asks]
            $vis static $name: $crate::Rule = $crate::Rule::new($id, $crate::Severity::$severity, $asks)
                .with_source($source)
                .with_help($help)
                $(.$option($($argument)?))*;
        )*
        pub(crate) static RULES: &[&$crate::Rule] = &[$(&$name),*];
    };
}
