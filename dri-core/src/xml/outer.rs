//! The elements around records: their namespaces, and what a harvest says of itself.

use super::markup::{attributes, split_name};
use super::tag::StartTag;
use crate::source::Position;
use crate::text::{count, or_list};

/// An open element that is not known to be a record.
#[derive(Debug)]
pub(super) struct Frame {
    pub(super) name: String,
    pub(super) start: usize,
    pub(super) position: Position,
    /// The prefixes that it declares, with their namespaces.
    pub(super) declarations: Vec<(String, String)>,
    /// The standard whose collection element this is.
    pub(super) collection_of: Option<usize>,
    /// The standard whose fields stand directly in it, and how many there are.
    pub(super) fields: Option<(usize, usize)>,
    /// Its text is still in memory, in case it proves to be a record.
    pub(super) kept: bool,
    pub(super) records: usize,
    pub(super) has_comment: bool,
    /// Nothing in it is a record: it is deleted, or only about a record.
    pub(super) passed_over: bool,
}

impl Frame {
    pub(super) fn local_name(&self) -> &str {
        split_name(&self.name).1
    }
}

pub(super) fn declarations(attribute_text: &str) -> Vec<(String, String)> {
    if !attribute_text.contains("xmlns") {
        return Vec::new();
    }
    attributes(attribute_text)
        .filter_map(|attribute| Some((attribute.declared_prefix()?.into(), attribute.value.into())))
        .collect()
}

/// `own` holds the declarations on the tag itself.
pub(super) fn start_tag<'a>(
    name: &'a str,
    attributes: &'a str,
    own: &'a [(String, String)],
    frames: &'a [Frame],
) -> StartTag<'a> {
    let (prefix, name) = split_name(name);
    let mut in_scope = own.iter().chain(frames.iter().rev().flat_map(|frame| &frame.declarations));
    let namespace = in_scope.find(|(declared, _)| declared == prefix).map(|(_, uri)| uri.as_str());
    StartTag { prefix, name, namespace: namespace.filter(|uri| !uri.is_empty()), attributes }
}

/// The declarations in force inside the frames, as attributes.
pub(super) fn scope(frames: &[Frame], record: &str) -> String {
    let mut seen = Vec::new();
    let mut text = String::new();
    let declarations = || frames.iter().rev().flat_map(|frame| &frame.declarations);
    // The parser compares each declaration with every other, again for each record.
    let are_few = declarations().nth(32).is_none();
    for (prefix, uri) in declarations() {
        let is_needed = are_few || prefix.is_empty() || record.contains(&format!("{prefix}:"));
        if is_needed && !seen.contains(&prefix) {
            seen.push(prefix);
            let uri = if uri.contains(['"', '<']) {
                &uri.replace('"', "&quot;").replace('<', "&lt;")
            } else {
                uri
            };
            text.extend([
                " xmlns",
                if prefix.is_empty() { "" } else { ":" },
                prefix,
                "=\"",
                uri,
                "\"",
            ]);
        }
    }
    text
}

/// What was seen around the records of a file.
#[derive(Debug, Default)]
pub(super) struct Survey {
    pub(super) deleted: usize,
    /// The first few names below the root, for saying what a file without records is.
    pub(super) children: Vec<String>,
}

impl Survey {
    pub(super) fn describe(&self, root: &str) -> String {
        let has = |name: &str| self.children.iter().any(|child| child == name);
        let kind = match split_name(root).1 {
            "" => return "it has no root element".into(),
            "OAI-PMH" if has("error") => "an OAI-PMH error response".into(),
            "OAI-PMH" if self.deleted > 0 => format!(
                "an OAI-PMH response with {} and no live one",
                count(self.deleted, "deleted record")
            ),
            "OAI-PMH" => {
                let verbs =
                    self.children.iter().filter(|name| name.starts_with(char::is_uppercase));
                format!("an OAI-PMH response to {}", or_list(verbs))
            }
            "html" | "HTML" => "an HTML page".into(),
            "mets" => "METS with no descriptive metadata in a known standard".into(),
            "RDF" => "RDF with no Dublin Core in it".into(),
            "TEI" | "TEI.2" => "a TEI text".into(),
            "eac-cpf" | "eac" => "an EAC-CPF authority record".into(),
            "schema" => "an XML schema".into(),
            "Workbook" => "an Excel 2003 XML workbook; save it as xlsx or CSV".into(),
            _ => format!("XML with the root <{root}>"),
        };
        format!("it seems to be {kind}")
    }
}
