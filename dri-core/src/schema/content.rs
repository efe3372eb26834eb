//! Checking what each element holds. After a slip the check carries on as if it were mended,
//! so that one slip gives one finding.

use std::borrow::Cow;

use super::attributes::{AttributeCheck, Ids};
use super::model::{Places, START};
use super::table::{Child, Content as Holds, Declaration, Schema};
use crate::report::Findings;
use crate::schema_faults::{CHILD_MISSING, ELEMENT, NAMESPACE, ORDER, TEXT, VALUE};
use crate::text::{clean, nearest, or_list, quoted};
use crate::xml::{Content, Document, Element};

struct Walk<'a> {
    schema: &'a Schema,
    attributes: AttributeCheck<'a>,
    stop_at: fn(Element<'_>) -> bool,
}

/// How far the children of one element have got through its model.
struct Progress {
    state: Places,
    /// A fault of order is reported, and any other may only follow from it.
    out_of_step: bool,
}

fn tags(names: &[&str]) -> String {
    or_list(names.iter().map(|name| format!("<{name}>")))
}

impl Schema {
    /// Checks an element, as the declaration `name`, and all inside it. An element for which
    /// `stop_at` holds is checked for its place but not entered.
    pub fn check(
        &self,
        document: &Document,
        element: Element<'_>,
        name: &str,
        ids: &Ids,
        stop_at: fn(Element<'_>) -> bool,
        findings: &mut Findings,
    ) {
        let walk = Walk {
            schema: self,
            attributes: AttributeCheck { dialect: &self.dialect, document, ids },
            stop_at,
        };
        if let Some(index) = self.find(name) {
            walk.element(element, self.declaration(index), findings);
        }
    }

    /// Reports a record whose namespace is missing or mistyped.
    pub fn check_namespace(element: Element<'_>, wanted: &str, findings: &mut Findings) {
        let message = match element.namespace() {
            Some(found) if found == wanted => return,
            Some(found) => {
                format!("{element:?} is in the namespace {}, not {wanted}", quoted(found))
            }
            None => format!("{element:?} has no namespace"),
        };
        findings
            .add(&NAMESPACE, element, message)
            .advise(format!("declare the namespace as \"{wanted}\""));
    }
}

impl Walk<'_> {
    fn element(&self, element: Element<'_>, declaration: &Declaration, findings: &mut Findings) {
        self.attributes.check(element, declaration, findings);
        let mut progress = Progress { state: START, out_of_step: false };
        let mut text_reported = false;
        for content in element.content() {
            match (content, &declaration.content) {
                (Content::Element(child), Holds::Any) => self.any(child, findings),
                (Content::Element(child), _) => {
                    self.child(element, declaration, child, &mut progress, findings)
                }
                (Content::Text(run), Holds::Elements)
                    if !text_reported && !run.as_str().trim_ascii_start().is_empty() =>
                {
                    let allowed =
                        declaration.model.names_at(declaration.model.after(progress.state));
                    let inside = if allowed.contains(&"p") { "<p>".into() } else { tags(&allowed) };
                    let finding = findings.add(
                        &TEXT,
                        run.origin(),
                        format!(
                            "the text {} stands directly in {element:?}",
                            quoted(&clean(run.as_str()))
                        ),
                    );
                    if !allowed.is_empty() {
                        finding.advise(format!("put it inside {inside}"));
                    }
                    (text_reported, progress.out_of_step) = (true, true);
                }
                _ => {}
            }
        }
        match &declaration.content {
            _ if progress.out_of_step => {}
            Holds::Empty
                if !element.raw_text().is_empty()
                    || (self.schema.dialect.is_dtd && element.has_comment()) =>
            {
                findings
                    .add(&TEXT, element, format!("{element:?} must be empty"))
                    .advise("remove everything between its tags, white space too");
            }
            Holds::Simple(super::Datatype::Text) => {}
            Holds::Simple(datatype) => {
                let text = element.raw_text();
                if !datatype.accepts(&text, false, self.schema.dialect.padded_lists) {
                    findings
                        .add(
                            &VALUE,
                            element,
                            format!("{} is not allowed in {element:?}", quoted(&text)),
                        )
                        .advise(datatype.help(&text));
                }
            }
            _ if declaration.model.may_end(progress.state) => {}
            _ => {
                let wanted = tags(
                    &declaration
                        .model
                        .names_at(declaration.model.way_to(progress.state, None).unwrap_or(0)),
                );
                findings.add(&CHILD_MISSING, element, format!("{element:?} lacks {wanted}"));
            }
        }
    }

    /// Where anything may stand, elements of the standard itself are still checked.
    fn any(&self, element: Element<'_>, findings: &mut Findings) {
        match self
            .schema
            .find(element.name())
            .filter(|_| element.namespace() == self.attributes.document.root().namespace())
        {
            Some(index) => self.element(element, self.schema.declaration(index), findings),
            None => element.children().for_each(|child| self.any(child, findings)),
        }
    }

    /// The child's name in the table; `None` if it is in a foreign namespace.
    #[inline]
    fn name_of<'e>(&self, parent: Element<'e>, child: Element<'e>) -> Option<Cow<'e, str>> {
        match self.schema.dialect.prefix_of {
            Some(prefix_of) => Some([prefix_of(child)?, ":", child.name()].concat().into()),
            None => {
                let (own, outer) = (child.namespace(), parent.namespace());
                (own.map(str::as_ptr) == outer.map(str::as_ptr) || own == outer)
                    .then(|| child.name().into())
            }
        }
    }

    #[inline]
    fn child(
        &self,
        parent: Element<'_>,
        declaration: &Declaration,
        child: Element<'_>,
        progress: &mut Progress,
        findings: &mut Findings,
    ) {
        let name = self.name_of(parent, child);
        let known = name.as_deref().and_then(|name| declaration.children.get(name)).copied();
        let next = known.map_or(0, |known| known.places & declaration.model.after(progress.state));
        let checked_as = match known {
            Some(known) if next != 0 => {
                progress.state = next;
                Some(known.declaration)
            }
            Some(known) => {
                Some(self.misplaced(parent, declaration, child, known, progress, findings))
            }
            None => self.unknown(parent, declaration, child, name.as_deref(), progress, findings),
        };
        if let Some(index) = checked_as.filter(|_| !(self.stop_at)(child)) {
            self.element(child, self.schema.declaration(index), findings);
        }
    }

    #[cold]
    fn misplaced(
        &self,
        parent: Element<'_>,
        declaration: &Declaration,
        child: Element<'_>,
        known: Child,
        progress: &mut Progress,
        findings: &mut Findings,
    ) -> usize {
        let model = &declaration.model;
        let skipped =
            model.way_to(progress.state, Some(known.places)).map(|places| model.names_at(places));
        if !std::mem::replace(&mut progress.out_of_step, true) {
            let later = |names: &[&str]| {
                parent
                    .children()
                    .skip_while(|&other| other != child)
                    .skip(1)
                    .find(|other| names.contains(&other.name()))
            };
            match skipped.as_deref().map(|names| (names, later(names))) {
                Some((_, Some(first))) => findings.add(
                    &ORDER,
                    child,
                    format!(
                        "{child:?} stands before {first:?}, which must come first in {parent:?}"
                    ),
                ),
                Some((names, None)) => findings.add(
                    &CHILD_MISSING,
                    child,
                    format!("{parent:?} lacks {} before {child:?}", tags(names)),
                ),
                None if progress.state & known.places != 0 => findings.add(
                    &ORDER,
                    child,
                    format!("{parent:?} may hold only one {child:?} here"),
                ),
                None => {
                    let allowed = model.names_at(model.after(progress.state));
                    let help = format!(
                        "move it earlier or remove it; what may stand here is {}",
                        tags(&allowed)
                    );
                    findings
                        .add(&ORDER, child, format!("{child:?} is out of place in {parent:?}"))
                        .advise(help)
                }
            };
        }
        if skipped.is_some() {
            progress.state = known.places;
        }
        known.declaration
    }

    #[cold]
    fn unknown(
        &self,
        parent: Element<'_>,
        declaration: &Declaration,
        child: Element<'_>,
        name: Option<&str>,
        progress: &mut Progress,
        findings: &mut Findings,
    ) -> Option<usize> {
        let model = &declaration.model;
        let allowed = model.names_at(!0);
        let here = model.names_at(model.after(progress.state));
        let same_name =
            allowed.iter().copied().find(|known| known.rsplit(':').next() == Some(child.name()));
        let elsewhere = name.and_then(|name| self.schema.find(name));
        let spelt = name.unwrap_or(child.name());
        let near = same_name
            .or_else(|| nearest(spelt, here.iter().copied()))
            .or_else(|| nearest(spelt, allowed.iter().copied()));
        let help = match near {
            Some(right) if name.is_none() && same_name.is_some() => {
                format!("put it in the namespace of <{right}>")
            }
            Some(right) => format!("did you mean <{right}>?"),
            None if allowed.is_empty() => {
                "only text may stand here: remove the tags, or write < as &lt;".into()
            }
            None => match name
                .map(|name| self.schema.parents_of(name))
                .filter(|parents| (1..=4).contains(&parents.len()))
            {
                Some(parents) => format!(
                    "it belongs in {}; what may stand here is {}",
                    tags(&parents),
                    tags(&here)
                ),
                None => format!("what may stand here is {}", tags(&here)),
            },
        };
        findings
            .add(&ELEMENT, child, format!("{child:?} is not allowed in {parent:?}"))
            .advise(help);
        let meant = near.and_then(|right| declaration.children.get(right));
        match meant.map_or(0, |meant| meant.places & model.after(progress.state)) {
            0 => progress.out_of_step = true,
            next => progress.state = next,
        }
        elsewhere.or(meant.map(|meant| meant.declaration))
    }
}
