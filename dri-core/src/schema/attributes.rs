//! Checking an element's attributes, ids and references.

use once_cell::sync::OnceCell;
use rustc_hash::FxHashMap;

use super::datatype::Datatype;
use super::table::{Attribute, Declaration, Dialect};
use crate::report::Findings;
use crate::schema_faults::{ATTRIBUTE, ATTRIBUTE_MISSING, DANGLING, ID, VALUE};
use crate::text::{advice, nearest, quoted};
use crate::xml::namespace::{XLINK, XML, XSI};
use crate::xml::{Document, Element, ElementId};

/// The first element with each id in a document, gathered when one is first needed.
#[derive(Debug, Default)]
pub struct Ids(OnceCell<FxHashMap<Box<str>, ElementId>>);

pub(super) struct AttributeCheck<'a> {
    pub(super) dialect: &'a Dialect,
    pub(super) document: &'a Document,
    pub(super) ids: &'a Ids,
}

impl AttributeCheck<'_> {
    fn element_with(&self, id: &str) -> Option<ElementId> {
        let ids = self.ids.0.get_or_init(|| {
            let (root, mut ids) = (self.document.root(), FxHashMap::default());
            for element in root.descendants() {
                if let Some(id) = element
                    .attribute(self.dialect.id_attribute)
                    .filter(|_| element.namespace() == root.namespace())
                {
                    ids.entry(id.trim_ascii().into()).or_insert(element.id());
                }
            }
            ids
        });
        ids.get(id).copied()
    }

    #[inline]
    pub(super) fn check(
        &self,
        element: Element<'_>,
        declaration: &Declaration,
        findings: &mut Findings,
    ) {
        let mut required = 0;
        let mut misspelt = Vec::new();
        for (namespace, name, value) in element.attributes() {
            match declaration
                .attributes
                .iter()
                .find(|known| known.name == name && known.namespace == namespace)
            {
                Some(known) => {
                    required += usize::from(known.required);
                    self.value(element, known, value, findings);
                }
                None if namespace == Some(XSI)
                    && (self.dialect.is_dtd
                        || matches!(name, "schemaLocation" | "noNamespaceSchemaLocation")) => {}
                None => {
                    misspelt.extend(self.unknown(element, declaration, namespace, name, findings))
                }
            }
        }
        if required < declaration.required {
            let present = |known: &Attribute| {
                element
                    .attributes()
                    .any(|(namespace, name, _)| (namespace, name) == (known.namespace, known.name))
            };
            for known in declaration.attributes.iter().filter(|known| {
                known.required && !present(known) && !misspelt.contains(&known.written)
            }) {
                findings.add(
                    &ATTRIBUTE_MISSING,
                    element,
                    format!("{element:?} must have the attribute {}", known.written),
                );
            }
        }
        if let Some(prefix) = self.dialect.is_dtd.then(|| element.own_prefix()).flatten() {
            let message = format!(
                "{element:?} has the attribute xmlns:{prefix}, which the DTD does not allow"
            );
            findings.add(&ATTRIBUTE, element, message).advise("remove the declaration and the attributes that use it, or change to the XSD form with its namespace");
        }
    }

    /// Reports an attribute that is not declared, and returns the one it is a slip for.
    #[cold]
    fn unknown(
        &self,
        element: Element<'_>,
        declaration: &Declaration,
        namespace: Option<&str>,
        name: &str,
        findings: &mut Findings,
    ) -> Option<&'static str> {
        let written = match namespace {
            None => name.to_owned(),
            Some(XML) => format!("xml:{name}"),
            Some(XLINK) => format!("xlink:{name}"),
            Some(XSI) => format!("xsi:{name}"),
            Some(other) => format!("{{{other}}}{name}"),
        };
        let allowed: Vec<&str> = declaration.attributes.iter().map(|known| known.written).collect();
        let same_name = declaration
            .attributes
            .iter()
            .find(|known| known.name == name)
            .map(|known| known.written);
        let help = match same_name {
            Some(right) => format!("write {right}"),
            None if allowed.is_empty() => "remove it: this element takes no attributes".into(),
            None => advice(&written, &allowed),
        };
        findings
            .add(&ATTRIBUTE, element, format!("{element:?} may not have the attribute {written}"))
            .advise(help);
        same_name.or_else(|| nearest(&written, allowed))
    }

    #[inline]
    fn value(&self, element: Element<'_>, known: &Attribute, value: &str, findings: &mut Findings) {
        let shown = || format!("{}={}", known.written, quoted(value));
        if !known.datatype.accepts(value, self.dialect.is_dtd, self.dialect.padded_lists) {
            findings
                .add(&VALUE, element, format!("{} is not allowed on {element:?}", shown()))
                .advise(known.datatype.help(value));
            return;
        }
        match known.datatype {
            Datatype::Id
                if self
                    .element_with(value.trim_ascii())
                    .is_some_and(|first| first != element.id()) =>
            {
                findings.add(
                    &ID,
                    element,
                    format!("{} is the id of an earlier element too", shown()),
                );
            }
            Datatype::IdRefs { .. }
                if value.split_ascii_whitespace().any(|id| self.element_with(id).is_none()) =>
            {
                findings.add(
                    if self.dialect.is_dtd { &ID } else { &DANGLING },
                    element,
                    format!("{} names an id that no element has", shown()),
                );
            }
            Datatype::Entity
                if self.document.file().entity_address(value.trim_ascii()).is_none() =>
            {
                findings
                    .add(&ID, element, format!("{} names no declared entity", shown()))
                    .advise("give the address in href instead");
            }
            _ => {}
        }
    }
}
