//! Putting the parts of a title or a name together.

use dri_core::record::{Agent, AgentKind, Text};
use dri_core::xml::Element;

pub(crate) const NAME_TYPES: [(&str, AgentKind); 4] = [
    ("personal", AgentKind::Person),
    ("family", AgentKind::Family),
    ("corporate", AgentKind::Organisation),
    ("conference", AgentKind::Meeting),
];

/// Adds a part after its separator, unless the cataloguer has typed one already.
fn append(text: &mut String, separator: &str, part: &str) {
    if !text.is_empty() && !part.is_empty() {
        let punctuated = text.ends_with([':', ';', ',', '=', '/'])
            || (separator == ". " && text.ends_with(['.', '?', '!']));
        text.push_str(if punctuated || part.starts_with(['(', ':']) { " " } else { separator });
    }
    text.push_str(part);
}

/// A value with the language, vocabulary and URI that MODS attributes give it.
pub(crate) fn qualified(element: Element<'_>, words: String) -> Option<Text> {
    let mut text = element.value(words)?;
    for (_, name, value) in element
        .attributes()
        .filter(|(namespace, _, value)| namespace.is_none() && !value.trim().is_empty())
    {
        match name {
            "lang" if text.lang.is_none() => text.lang = Some(value.trim().into()),
            "authority" => text.authority = Some(value.trim().into()),
            "valueURI" => text.uri = Some(value.trim().into()),
            _ => {}
        }
    }
    Some(text)
}

/// `The pier: a view. Part 2, Boats`
pub(crate) fn title(info: Element<'_>) -> Option<Text> {
    let mut words = info.child("nonSort").map(Element::text).unwrap_or_default();
    for (index, title) in info.children_named("title").enumerate() {
        let glued = index == 0 && words.ends_with(['\'', '’', '-']);
        if glued {
            words.push_str(&title.text())
        } else {
            append(&mut words, if index == 0 { " " } else { ". " }, &title.text())
        }
    }
    info.children_named("subTitle").for_each(|subtitle| append(&mut words, ": ", &subtitle.text()));
    let mut after_number = false;
    for part in info.children().filter(|part| matches!(part.name(), "partNumber" | "partName")) {
        append(
            &mut words,
            if after_number && part.name() == "partName" { ", " } else { ". " },
            &part.text(),
        );
        after_number = part.name() == "partNumber";
    }
    let mut text = qualified(info, words)?;
    text.lang = text.lang.or_else(|| qualified(info.child("title")?, " ".into())?.lang);
    Some(text)
}

/// `Joyce, James, Sir, 1882-1941`, whatever the order of the parts.
pub(crate) fn name(element: Element<'_>) -> Option<Agent> {
    let kind = NAME_TYPES
        .iter()
        .find(|(written, _)| {
            element.attribute("type").is_some_and(|found| found.eq_ignore_ascii_case(written))
        })
        .map(|&(_, kind)| kind);
    let rank = |part: &Element<'_>| {
        ["family", "", "given", "termsOfAddress", "date"]
            .iter()
            .position(|&known| known == part.attribute("type").unwrap_or_default())
            .unwrap_or(1)
    };
    let mut parts: Vec<(usize, String)> = element
        .children_named("namePart")
        .map(|part| (rank(&part), part.text()))
        .filter(|(_, text)| !text.is_empty())
        .collect();
    parts.sort_by_key(|&(rank, _)| rank);
    if parts.first().is_none_or(|&(rank, _)| rank > 2)
        && let Some(shown) =
            element.child("displayForm").map(Element::text).filter(|shown| !shown.is_empty())
    {
        parts = vec![(1, shown)];
    }
    let (mut words, mut last) = (String::new(), None);
    for (rank, part) in parts {
        let separator = match (rank, kind) {
            (1, Some(AgentKind::Organisation | AgentKind::Meeting)) => ". ",
            (0 | 2, _) if last == Some(rank) => " ",
            _ => ", ",
        };
        append(&mut words, separator, &part);
        last = Some(rank);
    }
    if words.is_empty() {
        words = element
            .child("etal")
            .map(|_| "et al.".into())
            .or_else(|| element.children().next().is_none().then(|| element.text()))?;
    }
    let mut agent = Agent::from(qualified(element, words)?);
    agent.kind = kind;
    for role in element.children_named("role") {
        // The terms of one role say the same thing, so a code that is known speaks for them all.
        let terms: Vec<String> = role
            .children()
            .map(|term| {
                Some(term.text())
                    .filter(|text| !text.is_empty())
                    .or_else(|| term.attribute("valueURI").map(Into::into))
                    .unwrap_or_default()
            })
            .collect();
        let known = |term: &&String| dri_core::value::Role::new(term).relator().is_some();
        let any_known = terms.iter().any(|term| known(&term));
        terms.iter().filter(|term| !any_known || known(term)).for_each(|term| agent.add_role(term));
    }
    Some(agent)
}
