//! The typed view of a MODS record.

use dri_core::xml::{self, Element};

pub(crate) const NAMESPACE: &str = "http://www.loc.gov/mods/v3";
pub(crate) const MADS: &str = "http://www.loc.gov/mads/v2";
pub(crate) const SCHEMA_LOCATION: &str =
    "http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-5.xsd";

dri_core::code_list! {
    /// The three kinds of record in IVRLA's guidelines.
    IvrlaKind, "a kind of IVRLA record" {
        /// A group of objects.
        Container = "container",
        /// One resource, such as a letter.
        Object = "object",
        /// One scan of an object.
        Part = "part",
    }
}

impl IvrlaKind {
    /// The kind that an identifier shows: `CT_0000110_AR`, `OB_0001052_AR` or `AR_PM_0006442`.
    pub fn of_identifier(identifier: &str) -> Option<Self> {
        let is_number =
            |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        let mut parts = identifier.split('_');
        match (parts.next()?, parts.next()?, parts.next()?) {
            ("CT", number, _) if is_number(number) => Some(Self::Container),
            ("OB", number, _) if is_number(number) => Some(Self::Object),
            (_, "PM", number) if is_number(number) => Some(Self::Part),
            _ => None,
        }
    }
}

/// A MODS record as it was written, or one entry of a MADS authority file.
#[derive(Debug)]
pub struct Document {
    pub(crate) xml: xml::Document,
}

impl Document {
    /// The `mods` or `mads` element. [`Element::select`] reaches what is inside.
    pub fn root(&self) -> Element<'_> {
        self.xml.root()
    }

    /// The version of MODS that the record declares.
    pub fn version(&self) -> Option<&str> {
        self.root().attribute("version")
    }

    /// Whether this is MADS, which gives no record.
    pub fn is_authority(&self) -> bool {
        self.root().name() == "mads"
    }

    /// The kind of IVRLA record that this is, by its identifier or else by its content.
    pub fn ivrla_kind(&self) -> IvrlaKind {
        let root = self.root();
        root.children_named("identifier")
            .find_map(|identifier| IvrlaKind::of_identifier(&identifier.text()))
            .unwrap_or_else(|| {
                let has = |path: &str| !root.select(path).is_empty();
                if root
                    .select("part/detail")
                    .iter()
                    .any(|detail| detail.attribute("type") == Some("object"))
                {
                    IvrlaKind::Container
                } else if !has("typeOfResource")
                    && !has("genre")
                    && (has("physicalDescription/digitalOrigin")
                        || has("physicalDescription/internetMediaType"))
                {
                    IvrlaKind::Part
                } else {
                    IvrlaKind::Object
                }
            })
    }

    pub(crate) fn local_identifier(&self) -> Option<Element<'_>> {
        self.root().children_named("identifier").find(|identifier| {
            identifier.attribute("type") == Some("local") && identifier.has_text()
        })
    }
}
