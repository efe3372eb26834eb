//! The DOCTYPE and the entities that its internal subset declares. Nothing outside is loaded.

use rustc_hash::FxHashMap;

use super::markup::{self, declaration_length, name_length};
use super::references::{Reference, reference};

/// How deep entities may refer to entities. A loop passes it too.
const DEEPEST: usize = 32;

#[derive(Debug)]
pub(super) enum Entity {
    Internal(String),
    /// The address that it names.
    External(String),
}

#[derive(Debug, Default)]
pub(super) struct Doctype {
    pub(super) name: String,
    pub(super) has_external_subset: bool,
    pub(super) has_internal_subset: bool,
    pub(super) entities: FxHashMap<String, Entity>,
    parameters: FxHashMap<String, Entity>,
    /// What each internal entity expands to, in bytes and in depth.
    sizes: FxHashMap<String, (usize, usize)>,
    /// What was declared but is not loaded or applied, in words.
    pub(super) not_loaded: Vec<String>,
    /// Parameter entities went past the limit, so some declarations were not read.
    pub(super) over_limit: bool,
    budget: usize,
}

fn name(text: &str) -> (&str, &str) {
    let text = text.trim_ascii_start();
    text.split_at(name_length(text.as_bytes()))
}

fn literal(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_ascii_start();
    let quote = text.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    text[1..].split_once(quote)
}

/// The address in `SYSTEM "a"` or `PUBLIC "id" "a"`, and the text after it.
fn external_id(text: &str) -> Option<(&str, &str)> {
    match name(text) {
        ("SYSTEM", rest) => literal(rest),
        ("PUBLIC", rest) => literal(rest).map(|public| literal(public.1).unwrap_or(public)),
        _ => None,
    }
}

impl Doctype {
    /// `budget` bounds the text that parameter entities may produce.
    pub(super) fn parse(declaration: &str, budget: usize) -> Self {
        let (root, rest) = name(&declaration["<!DOCTYPE".len()..]);
        let external = external_id(rest);
        let mut doctype = Self {
            name: root.into(),
            has_external_subset: external.is_some(),
            budget,
            ..Self::default()
        };
        if let Some(subset) =
            external.map_or(rest, |(_, rest)| rest).trim_ascii_start().strip_prefix('[')
        {
            doctype.has_internal_subset = true;
            doctype.read_declarations(subset, 0);
        }
        let mut sizes = FxHashMap::default();
        let mut names: Vec<&String> = doctype.entities.keys().collect();
        names.sort();
        for name in names {
            doctype.measure(name, 0, &mut sizes);
        }
        Self { sizes, ..doctype }
    }

    /// The bytes that an internal entity expands to; `usize::MAX` if it never ends.
    pub(super) fn size_of(&self, name: &str) -> usize {
        self.sizes.get(name).map_or(0, |&(size, _)| size)
    }

    fn measure(
        &self,
        name: &str,
        depth: usize,
        sizes: &mut FxHashMap<String, (usize, usize)>,
    ) -> (usize, usize) {
        const ENDLESS: (usize, usize) = (usize::MAX, DEEPEST);
        let Some(Entity::Internal(text)) = self.entities.get(name) else { return (0, 0) };
        if let Some(&known) = sizes.get(name) {
            return known;
        }
        if depth > DEEPEST {
            return ENDLESS;
        }
        sizes.insert(name.into(), ENDLESS);
        let (mut size, mut height) = (text.len(), 0);
        for (at, _) in text.match_indices('&') {
            if let Some((Reference::Named(inner), _)) = reference(&text[at..]) {
                let (inner_size, inner_height) = self.measure(inner, depth + 1, sizes);
                (size, height) = (size.saturating_add(inner_size), height.max(inner_height + 1));
            }
        }
        let measured = if height >= DEEPEST { ENDLESS } else { (size, height) };
        sizes.insert(name.into(), measured);
        measured
    }

    fn read_declarations(&mut self, mut text: &str, depth: usize) {
        while let Some(start) = text.find(['<', '%']).filter(|_| !self.over_limit) {
            text = &text[start..];
            if let Some(after) = text.strip_prefix('%') {
                let (parameter, rest) = name(after);
                if let Some(replacement) = self.parameter(parameter, depth) {
                    self.read_declarations(&replacement, depth + 1);
                }
                text = rest;
                continue;
            }
            let length = match text.starts_with("<!") && !text.starts_with("<!--") {
                true => declaration_length(text.as_bytes()),
                false => markup::scan(text.as_bytes(), 0).map(|other| other.end),
            };
            let Some((declaration, rest)) = length.and_then(|length| text.split_at_checked(length))
            else {
                return;
            };
            if let Some(entity) = declaration.strip_prefix("<!ENTITY") {
                self.declare(entity, depth);
            } else if let Some(list) =
                declaration.strip_prefix("<!ATTLIST").filter(|list| list.contains(['"', '\'']))
            {
                self.pass_over(format!(
                    "the default attributes for <{}> in the DOCTYPE are not applied",
                    name(list).0
                ));
            }
            text = rest;
        }
    }

    fn pass_over(&mut self, what: String) {
        if self.not_loaded.len() < 100 && !self.not_loaded.contains(&what) {
            self.not_loaded.push(what);
        }
    }

    fn parameter(&mut self, name: &str, depth: usize) -> Option<String> {
        match self.parameters.get(name)? {
            Entity::Internal(text) if text.len() < self.budget && depth < DEEPEST => {
                self.budget -= text.len() + 1;
                return Some(text.clone());
            }
            Entity::Internal(_) => self.over_limit = true,
            Entity::External(address) => self
                .pass_over(format!("the external entity %{name}; (\"{address}\") is not loaded")),
        }
        None
    }

    fn declare(&mut self, text: &str, depth: usize) {
        let parameter = text.trim_ascii_start().strip_prefix('%');
        let (name, rest) = name(parameter.unwrap_or(text));
        let entity = match (literal(rest), external_id(rest)) {
            (Some((value, _)), _) => Entity::Internal(self.replacement(value, depth)),
            (_, Some((address, _))) => Entity::External(address.into()),
            _ => return,
        };
        let table = if parameter.is_some() { &mut self.parameters } else { &mut self.entities };
        table.entry(name.into()).or_insert(entity);
    }

    /// An entity's value, with character references and parameter entities replaced.
    fn replacement(&mut self, mut value: &str, depth: usize) -> String {
        let mut text = String::new();
        while let Some(at) = value.find(['&', '%']) {
            text.push_str(&value[..at]);
            value = &value[at..];
            let used = match reference(value) {
                Some((Reference::Character(c), length)) if value.starts_with("&#") => {
                    text.push(c);
                    length
                }
                Some((Reference::Named(name), length))
                    if value.starts_with('%') && self.parameters.contains_key(name) =>
                {
                    text.push_str(&self.parameter(name, depth).unwrap_or_default());
                    length
                }
                _ => {
                    text.push_str(&value[..1]);
                    1
                }
            };
            value = &value[used..];
        }
        text + value
    }
}
