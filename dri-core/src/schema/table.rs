//! A schema table, compiled an element at a time as elements are met.

use once_cell::sync::OnceCell;
use rustc_hash::FxHashMap;

use super::datatype::{Datatype, Pattern};
use super::model::{Model, Places};
use super::notation::{Declarations, declarations, tokens};
use crate::xml::Element;
use crate::xml::namespace::{XLINK, XML, XSI};

/// One form of a standard's schema.
#[derive(Clone, Copy, Debug, Default)]
#[doc(hidden)]
pub struct Dialect {
    /// The marks in the table that this form reads, parted by spaces.
    pub mark: &'static str,
    /// The form is a DTD: it knows no namespaces, and checks references.
    pub is_dtd: bool,
    /// White space around a value from a list is ignored.
    pub padded_lists: bool,
    pub patterns: &'static [Pattern],
    /// The name of the attribute that holds ids.
    pub id_attribute: &'static str,
    /// For a standard with several namespaces, the prefix that the table has for an element's.
    /// Without it, elements must be in their parent's namespace.
    pub prefix_of: Option<fn(Element<'_>) -> Option<&'static str>>,
}

#[derive(Debug)]
pub(super) enum Content {
    Empty,
    Simple(Datatype),
    Elements,
    Mixed,
    Any,
}

#[derive(Debug)]
pub(super) struct Attribute {
    /// As the table writes it.
    pub(super) written: &'static str,
    pub(super) namespace: Option<&'static str>,
    pub(super) name: &'static str,
    pub(super) required: bool,
    pub(super) datatype: Datatype,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Child {
    pub(super) places: Places,
    pub(super) declaration: usize,
}

#[derive(Debug)]
pub(super) struct Declaration {
    pub(super) content: Content,
    pub(super) model: Model,
    pub(super) children: FxHashMap<&'static str, Child>,
    pub(super) attributes: Vec<Attribute>,
    pub(super) required: usize,
}

/// The content models of one dialect of a standard.
#[derive(Debug)]
#[doc(hidden)]
pub struct Schema {
    pub(super) dialect: Dialect,
    source: Declarations,
    names: Vec<&'static str>,
    compiled: Vec<OnceCell<Declaration>>,
}

#[doc(hidden)]
impl Schema {
    pub fn new(table: &'static str, dialect: Dialect) -> Self {
        let source = declarations(table, dialect.mark);
        let mut names: Vec<&str> =
            source.keys().copied().filter(|name| !name.starts_with('%')).collect();
        names.sort_unstable();
        Self { dialect, source, compiled: names.iter().map(|_| OnceCell::new()).collect(), names }
    }

    pub(super) fn find(&self, name: &str) -> Option<usize> {
        self.names.binary_search(&name).ok()
    }

    #[inline]
    pub(super) fn declaration(&self, index: usize) -> &Declaration {
        self.compiled[index].get_or_init(|| self.compile(self.names[index]))
    }

    /// The elements that may hold one of this name.
    pub(super) fn parents_of(&self, name: &str) -> Vec<&'static str> {
        (0..self.names.len())
            .filter(|&index| self.declaration(index).children.contains_key(name))
            .map(|index| self.names[index])
            .collect()
    }

    /// The names that a model mentions but the table does not declare. A table's test calls this.
    pub fn undeclared(&self) -> Vec<&'static str> {
        let mentioned = (0..self.names.len()).map(|index| self.declaration(index));
        mentioned
            .flat_map(|found| {
                found
                    .model
                    .places()
                    .map(|(name, _)| name)
                    .filter(|name| !found.children.contains_key(name))
            })
            .collect()
    }

    fn compile(&self, name: &str) -> Declaration {
        let tokens = tokens(self.source[name], &self.source, self.dialect.mark);
        let (model, attributes) =
            tokens.split_at(tokens.iter().position(|&token| token == ";").unwrap_or(tokens.len()));
        let (content, model) = match model {
            ["#empty"] => (Content::Empty, Model::compile(&[])),
            ["#any"] => (Content::Any, Model::compile(&[])),
            ["#text"] => (Content::Simple(Datatype::Text), Model::compile(&[])),
            ["#text", "=", datatype] => (
                Content::Simple(Datatype::named(datatype, self.dialect.patterns)),
                Model::compile(&[]),
            ),
            ["#text", names @ ..] => (
                Content::Mixed,
                Model::any_of(names.iter().copied().filter(|&token| token != "|").collect()),
            ),
            _ => (Content::Elements, Model::compile(model)),
        };
        let mut children = FxHashMap::<&str, Child>::default();
        for (child, place) in model.places() {
            if let Some(declaration) =
                self.find(&format!("{name}/{child}")).or_else(|| self.find(child))
            {
                children.entry(child).or_insert(Child { places: 0, declaration }).places |= place;
            }
        }
        let attributes = self.attributes(attributes.get(1..).unwrap_or_default());
        Declaration {
            content,
            model,
            children,
            required: attributes.iter().filter(|attribute| attribute.required).count(),
            attributes,
        }
    }

    fn attributes(&self, tokens: &[&'static str]) -> Vec<Attribute> {
        let mut found: Vec<Attribute> = Vec::new();
        let mut tokens = tokens.iter().copied().peekable();
        while let Some(written) = tokens.next() {
            let required = tokens.next_if_eq(&"!").is_some();
            let datatype = tokens.next_if_eq(&"=").and_then(|_| tokens.next());
            let datatype = datatype
                .map_or(Datatype::Text, |name| Datatype::named(name, self.dialect.patterns));
            let (namespace, name) = match written.split_once(':') {
                Some(("xml", name)) => (Some(XML), name),
                Some(("xsi", name)) => (Some(XSI), name),
                Some((_, name)) => (Some(XLINK), name),
                None => (None, written),
            };
            found.retain(|earlier| earlier.written != written);
            found.extend((!written.is_empty()).then_some(Attribute {
                written,
                namespace,
                name,
                required,
                datatype,
            }));
        }
        found
    }
}
