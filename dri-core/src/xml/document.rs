//! One record's XML, parsed.

use std::fmt;
use std::sync::Arc;

use super::element::{Element, ElementId};
use super::faults::MALFORMED;
use super::file::{Container, FileContext};
use super::namespace::XSI;
use super::repair::{Repair, located};
use super::tag::Details;
use crate::error::{Error, ErrorKind};
use crate::report::Findings;
use crate::source::{Position, Source};

type Tree<'a> = roxmltree::Document<'a>;

self_cell::self_cell!(
    struct Parsed {
        owner: Arc<Source>,
        #[covariant]
        dependent: Tree,
    }
);

/// The XML of one record or finding aid.
pub struct Document {
    parsed: Parsed,
    root: ElementId,
    file: Arc<FileContext>,
    container: Container,
}

fn parse(source: Source) -> Result<Parsed, (Arc<Source>, roxmltree::Error)> {
    Parsed::try_new_or_recover(Arc::new(source), |source| Tree::parse(source.text()))
}

impl Document {
    /// Parses well-formed XML with no DOCTYPE, for calling a standard's steps one by one. Files
    /// as they really arrive are better read with
    /// [`Entries`](crate::Entries).
    ///
    /// # Errors
    /// If the text is not well-formed, or is nested past the default limit.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::made(Source::whole(text.into(), Position::START))
    }

    pub(crate) fn made(source: Source) -> Result<Self, Error> {
        let wrong = |message: String| Error::new(ErrorKind::Usage, message);
        let parsed = parse(source)
            .map_err(|(_, error)| wrong(error.to_string()).at_line(Some(error.pos().row.into())))?;
        let (root, mut file) = (parsed.borrow_dependent().root_element(), FileContext::default());
        if root.descendants().any(|node| {
            node.is_element() && node.ancestors().nth(file.limits.nesting + 1).is_some()
        }) {
            return Err(wrong(super::extent::too_deep(&file.limits)));
        }
        file.root_name = Element(root).qualified_name().into();
        let declared = |namespace: &roxmltree::Namespace<'_>| {
            (format!("xmlns:{}", namespace.name().unwrap_or_default()), namespace.uri().into())
        };
        file.root_attributes = root.namespaces().map(declared).collect();
        let root = Element(root).id();
        Ok(Self { parsed, root, file: Arc::new(file), container: Container::None })
    }

    /// Parses a record, repairing it if need be. `None` where a finding says that it is lost.
    pub(crate) fn read(
        source: Source,
        file: Arc<FileContext>,
        container: Container,
        details: Details,
        is_hierarchy: bool,
        findings: &mut Findings,
    ) -> Option<Self> {
        let parsed = match parse(source) {
            Ok(parsed) => parsed,
            Err((source, _)) => {
                let mut source = Arc::into_inner(source)?;
                source.repaired =
                    Some(Repair::run(&source, &file, details, is_hierarchy, findings).ok()?);
                parse(source).map_err(|(source, error)| report(&source, &error, findings)).ok()?
            }
        };
        let outermost = parsed.borrow_dependent().root_element();
        let root = if parsed.borrow_owner().own().start > 0 {
            outermost.first_element_child()?
        } else {
            outermost
        };
        let root = Element(root).id();
        Some(Self { parsed, root, file, container })
    }

    /// The element that is the record.
    pub fn root(&self) -> Element<'_> {
        self.element(self.root)
    }

    #[doc(hidden)]
    pub fn element(&self, id: ElementId) -> Element<'_> {
        let tree = self.parsed.borrow_dependent();
        Element(tree.get_node(id.0).unwrap_or_else(|| tree.root_element()))
    }

    #[doc(hidden)]
    pub fn file(&self) -> &FileContext {
        &self.file
    }

    #[doc(hidden)]
    pub fn container(&self) -> Container {
        self.container
    }

    /// The last step of each location in `xsi:schemaLocation`, on the record or its file's root.
    #[doc(hidden)]
    pub fn schema_files(&self) -> Vec<&str> {
        let on_root = self
            .file
            .root_attributes
            .iter()
            .filter(|(name, _)| name.ends_with(":schemaLocation"))
            .map(|(_, value)| value.as_str());
        let lists = self
            .root()
            .attribute_in(XSI, "schemaLocation")
            .into_iter()
            .chain(on_root.filter(|_| self.container != Container::None));
        let locations = lists.flat_map(|list| list.split_ascii_whitespace().skip(1).step_by(2));
        locations.filter_map(|location| location.rsplit('/').next()).collect()
    }

    pub(crate) fn source(&self) -> &Arc<Source> {
        self.parsed.borrow_owner()
    }
}

fn report(source: &Source, error: &roxmltree::Error, findings: &mut Findings) {
    let place = error.pos();
    let line: usize =
        source.text().split_inclusive('\n').take(place.row as usize - 1).map(str::len).sum();
    let column: usize =
        source.text()[line..].chars().take(place.col as usize - 1).map(char::len_utf8).sum();
    let reason = error.to_string().replace(&format!(" at {place}"), "");
    let message = format!("the XML is not well-formed ({reason}); the record is not read");
    findings.insist(located(source, &MALFORMED, source.saved_offset(line + column), message));
}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Document").field("root", &self.root()).finish_non_exhaustive()
    }
}
