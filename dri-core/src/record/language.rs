//! A language of the resource.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::values::Text;
use crate::value::LanguageCode;

listed! {
    /// A language of the resource, as it was given and as ISO 639-2/B.
    Language {
        /// The language, where the text names one.
        #[serde(flatten, serialize_with = "store", deserialize_with = "load")]
        #[cfg_attr(feature = "json-schema", schemars(with = "StoredCode"))]
        pub code: Option<LanguageCode>,
    }
}
from_text!(Language);

impl Language {
    /// A language with this wording, and the code that the wording names, if any.
    pub fn new(value: impl Into<String>) -> Self {
        let value = value.into();
        Self { code: LanguageCode::named_by(&value), value, ..Self::default() }
    }

    /// Each language of a list such as "Irish and English", or the whole text as one language
    /// if any part of it is not a language.
    pub fn list(text: Text) -> Vec<Self> {
        let whole = Self::from(text);
        if whole.code.is_some() {
            return vec![whole];
        }
        let parts =
            whole.value.split([';', ',', '/', '&', '|']).flat_map(|part| part.split(" and "));
        let parts = parts
            .flat_map(|part| part.split(" agus "))
            .map(str::trim)
            .filter(|part| !part.is_empty());
        let each = |part: &str| {
            // Any three letters may be some language, so a list must name ones that DRI knows.
            let code = LanguageCode::named_by(part).filter(|code| code.as_str() != "mis")?;
            Some(Self {
                origin: whole.origin,
                internal: whole.internal,
                code: Some(code),
                ..Self::new(part)
            })
        };
        parts
            .map(each)
            .collect::<Option<Vec<Self>>>()
            .filter(|all| !all.is_empty())
            .unwrap_or_else(|| vec![whole])
    }
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "json-schema", derive(schemars::JsonSchema))]
struct StoredCode {
    /// The ISO 639-2/B code.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    code: Option<LanguageCode>,
    /// The name in English, which follows from the code.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    name_en: Option<Cow<'static, str>>,
    /// The name in Irish, which follows from the code.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    name_ga: Option<Cow<'static, str>>,
}

fn store<S: serde::Serializer>(&code: &Option<LanguageCode>, to: S) -> Result<S::Ok, S::Error> {
    let name_ga = code.and_then(LanguageCode::name_ga).map(Into::into);
    StoredCode { code, name_en: code.map(|code| code.name_en().into()), name_ga }.serialize(to)
}

fn load<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Option<LanguageCode>, D::Error> {
    StoredCode::deserialize(from).map(|stored| stored.code)
}
