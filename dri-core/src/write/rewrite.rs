//! Writing a record out again with all its content, under the header and prefixes that DRI needs.

use super::written::{REPAIRED, WITHHELD, Written};
use super::xml_writer::{DECLARATION, push_escaped};
use crate::text::count;
use crate::xml::markup::split_name;
use crate::xml::namespace::{XLINK, XML, XSI, resembles};
use crate::xml::{Container, Document, Element};

/// A prefix and its namespace; either may be empty.
type Binding<'a> = (&'a str, &'a str);

type ChangeAttribute<'a> = dyn Fn(Element<'_>, &str, &str) -> Option<(String, String)> + 'a;

/// How one standard's records are to be written. Only the root element's header and the hooks
/// change anything: text, comments and foreign elements are copied.
#[doc(hidden)]
pub struct Rewrite<'a> {
    pub doctype: &'a str,
    /// The root's name, where it must be replaced.
    pub root_name: Option<&'a str>,
    pub declarations: &'a [Binding<'a>],
    /// Attributes of the root, which replace any of the same name and all schema locations.
    pub header: &'a [(&'a str, &'a str)],
    /// The binding for an element of the standard; `None` for a foreign one.
    pub binding: &'a dyn Fn(Element<'_>) -> Option<Binding<'a>>,
    /// Another name and value for an attribute, given as it would be written.
    pub attribute: &'a ChangeAttribute<'a>,
    pub withhold: &'a dyn Fn(Element<'_>) -> bool,
}

impl std::fmt::Debug for Rewrite<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Rewrite").field("declarations", &self.declarations).finish_non_exhaustive()
    }
}

struct Output<'a> {
    written: Written,
    scope: Vec<Binding<'a>>,
    withheld: usize,
    /// The changes of binding that have been noted.
    changes: Vec<(Binding<'a>, Binding<'a>)>,
}

impl<'a> Output<'a> {
    fn attribute(&mut self, name: &str, value: &str) {
        self.written.text.extend([" ", name, "=\""]);
        push_escaped(&mut self.written.text, value, true);
        self.written.text.push('"');
    }

    fn bound(&self, prefix: &str) -> Option<&'a str> {
        self.scope.iter().rev().find(|(known, _)| *known == prefix).map(|&(_, uri)| uri)
    }

    fn bind(&mut self, (prefix, uri): Binding<'a>) {
        if self.bound(prefix) != Some(uri) {
            self.scope.push((prefix, uri));
            self.attribute(&qualified("xmlns", prefix), uri);
        }
    }

    fn note_change(&mut self, from: Binding<'a>, to: Binding<'a>) {
        if from == to || self.changes.contains(&(from, to)) {
            return;
        }
        self.changes.push((from, to));
        let message = match from.1 == to.1 {
            true => format!("the prefix \"{}\" was changed to \"{}\"", from.0, to.0),
            false => format!("the namespace \"{}\" was changed to \"{}\"", from.1, to.1),
        };
        self.written.note(&REPAIRED, message);
    }
}

fn qualified(prefix: &str, name: &str) -> String {
    if prefix.is_empty() || name.is_empty() {
        [prefix, name].concat()
    } else {
        [prefix, ":", name].concat()
    }
}

#[doc(hidden)]
impl<'a> Rewrite<'a> {
    pub fn write(&self, document: &'a Document) -> Written {
        let mut output = Output {
            written: Written::default(),
            scope: vec![("", ""), ("xml", XML)],
            withheld: 0,
            changes: Vec::new(),
        };
        if (self.withhold)(document.root()) {
            output.written.note(&WITHHELD, "an internal record was withheld");
            return output.written;
        }
        if let Some(encoding) = document.file().other_encoding {
            output
                .written
                .note(&REPAIRED, format!("the encoding was changed from {encoding} to UTF-8"));
        }
        if document.container() != Container::None {
            output.written.note(
                &REPAIRED,
                format!("the record was taken out of <{}>", document.file().root_name()),
            );
        }
        if document.file().doctype_name().is_some() && document.source().repaired.is_some() {
            output.written.note(&REPAIRED, "entities were replaced by their text");
        }
        output.written.text = [DECLARATION, self.doctype].concat();
        self.element(document.root(), true, &mut output);
        output.written.text.push('\n');
        if output.withheld > 0 {
            output.written.note(
                &WITHHELD,
                format!("{} withheld", count(output.withheld, "internal element")),
            );
        }
        output.written
    }

    fn element(&self, element: Element<'a>, is_root: bool, output: &mut Output<'a>) {
        let found =
            (split_name(element.qualified_name()).0, element.namespace().unwrap_or_default());
        let new_root = self.root_name.filter(|_| is_root);
        let binding =
            if new_root.is_some() { ("", "") } else { (self.binding)(element).unwrap_or(found) };
        let name = qualified(binding.0, new_root.unwrap_or(element.name()));
        match new_root {
            Some(_) if name != element.qualified_name() => {
                output.written.note(&REPAIRED, format!("the root {element:?} was renamed <{name}>"))
            }
            _ => output.note_change(found, binding),
        }
        let outer_scope = output.scope.len();
        output.written.text.extend(["<", &name]);
        if is_root {
            self.declarations.iter().for_each(|&binding| output.bind(binding));
        }
        output.bind(binding);
        self.attributes(element, is_root, output);
        let (source, inner) = (element.0.document().input_text(), element.inner_span());
        if inner.is_empty() {
            output.written.text.push_str("/>");
        } else {
            output.written.text.push('>');
            let mut copied = inner.start;
            for child in element.children() {
                output.written.text.push_str(&source[copied..child.span().start]);
                if (self.withhold)(child) {
                    output.withheld += 1
                } else {
                    self.element(child, false, output)
                }
                copied = child.span().end;
            }
            output.written.text.extend([&source[copied..inner.end], "</", &name, ">"]);
        }
        output.scope.truncate(outer_scope);
    }

    fn attributes(&self, element: Element<'a>, is_root: bool, output: &mut Output<'a>) {
        let header = if is_root { self.header } else { &[] };
        let mut kept = Vec::new();
        for (namespace, local, value) in element.attributes() {
            let binding = namespace.map(|uri| {
                let usual = [("xml", XML), ("xsi", XSI), ("xlink", XLINK)]
                    .into_iter()
                    .find(|(_, usual)| resembles(uri, usual));
                let own = element
                    .0
                    .namespaces()
                    .find(|known| known.uri() == uri && known.name().is_some())
                    .and_then(|known| known.name());
                usual.unwrap_or((
                    own.filter(|own| output.bound(own).is_none_or(|bound| bound == uri))
                        .unwrap_or("foreign"),
                    uri,
                ))
            });
            let name = qualified(binding.map_or("", |(prefix, _)| prefix), local);
            let replacement = header.iter().find(|(key, _)| *key == name);
            if replacement.is_some()
                || (is_root && name.starts_with("xsi:") && local.ends_with("chemaLocation"))
            {
                kept.extend(replacement.filter(|(_, new)| {
                    value.split_ascii_whitespace().eq(new.split_ascii_whitespace())
                }));
                continue;
            }
            binding.into_iter().for_each(|binding| output.bind(binding));
            match (self.attribute)(element, &name, value) {
                Some((new_name, new_value)) => {
                    output.written.note(
                        &REPAIRED,
                        format!("{name}=\"{value}\" was changed to {new_name}=\"{new_value}\""),
                    );
                    output.attribute(&new_name, &new_value);
                }
                None => output.attribute(&name, value),
            }
        }
        for pair @ (name, value) in header {
            if !kept.contains(pair) {
                output.written.note(&REPAIRED, format!("{name} was set to \"{value}\""));
            }
            output.attribute(name, value);
        }
    }
}
