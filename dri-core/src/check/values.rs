//! Whether the dates, languages, places, roles and types of a record can be searched.

use crate::record::{Agent, Date, Field, Language, Record, ResourceType, Standard};
use crate::report::Findings;
use crate::text::quoted;
use crate::value::date::is_indexed_date;
use crate::value::{DateError, DcmiType, GeometryError, LanguageCode, Relator, Role};

crate::rules! {
    DATE_NOT_UNDERSTOOD = "dri/date-not-understood", Warning,
        asks: "A date can be read as a day or a range of days.",
        source: "DRI guidelines, Date",
        help: "write it as 1916, 1916-04-24 or 1914/1918; if the date is not known, null leaves it blank";
    DATE_DOES_NOT_EXIST = "dri/date-does-not-exist", Warning,
        asks: "A date is in the calendar.",
        source: "DRI guidelines, Date",
        help: "check the day and the month against the original";
    DATE_BACKWARDS = "dri/date-backwards", Warning,
        asks: "A range starts before it ends.",
        source: "DRI guidelines, Date",
        help: "put the earlier date first";
    DATE_AMBIGUOUS = "dri/date-ambiguous", Warning,
        asks: "A date in figures cannot be read with its day and month exchanged.",
        source: "DRI guidelines, Date",
        help: "write it as year-month-day";
    PERIOD_WITHOUT_SCHEME = "dri/period-without-scheme", Warning,
        asks: "A date given as a DCMI Period names its scheme.",
        source: "DRI QDC guidelines, Date",
        help: "end the value with scheme=W3C-DTF;";
    DATE_NOT_INDEXED = "dri/date-not-indexed", Warning,
        asks: "A date is in a form that DRI can search by: W3C-DTF, ISO 8601 or DCMI Period.",
        source: "DRI QDC guidelines, Date; DRI MARC guidelines, 260 and 264",
        help: "use the encoded form that the finding gives";
    LANGUAGE_NOT_UNDERSTOOD = "dri/language-not-understood", Warning,
        asks: "A language is an ISO 639 code, an RFC 5646 tag or the name of a language.",
        source: "DRI guidelines, Language",
        help: "use an ISO 639-2 code, such as gle or eng";
    LANGUAGE_NOT_INDEXED = "dri/language-not-indexed", Warning,
        asks: "A language is given in a form that DRI can search by.",
        source: "DRI guidelines, Language",
        help: "use an ISO 639-2 code, such as gle or eng";
    COORDINATES = "dri/coordinates", Warning,
        asks: "A DCMI Point or Box is complete and within range.",
        source: "DRI QDC guidelines, Coverage; DRI EAD guidelines, Geographic Name",
        help: "give north and east, or the four limits, in decimal degrees; for grid metres add projection=ITM or projection=ING";
    NEAR_MISS = "dri/near-miss", Warning,
        asks: "A role or type that is almost a term of the suggested vocabulary is spelt as that term.",
        source: "DRI guidelines, Controlled Vocabularies",
        help: "use the term that the finding names, if it is what you meant";
}

/// The date as text that DRI indexes, with its wording if that is wanted and differs. `None`
/// for a date with no start, which DRI cannot index in any form.
pub fn searchable_form(date: &Date, keep_wording: bool) -> Option<String> {
    let range = date.search_range().filter(|range| range.start().is_some())?;
    let plain = range.to_iso8601();
    let name = if keep_wording && !date.value.contains('=') { date.value.as_str() } else { "" };
    let needs_period = !is_indexed_date(&plain) || (!name.is_empty() && plain != name);
    Some(if needs_period { range.to_dcmi_period(name) } else { plain })
}

/// What to write in place of a date that DRI does not index.
pub(super) fn indexing_advice(date: &Date, standard: &Standard) -> String {
    let Some(plain) = searchable_form(date, false) else {
        return "give the range a start, and write it as 1900/1944: DRI indexes no date without one".into();
    };
    match searchable_form(date, true).filter(|named| *standard == Standard::Qdc && *named != plain)
    {
        Some(named) if plain.contains('=') => format!("write {named}"),
        Some(named) => format!("write {plain} or, to keep the wording, {named}"),
        None => format!("write {plain}"),
    }
}

pub(crate) fn check(record: &Record, findings: &mut Findings) {
    for (field, dates) in [(Field::Date, &record.dates), (Field::Period, &record.periods)] {
        for date in dates.iter().filter(|date| !date.inherited) {
            check_date(date, field, &record.standard, findings);
        }
    }
    for language in record.languages.iter().filter(|language| !language.inherited) {
        check_language(language, &record.standard, findings);
    }
    for place in &record.places {
        if let Some(fault) = place.remarks.fault {
            let finding = findings
                .add(&COORDINATES, place.origin, format!("{} {fault}", quoted(&place.value)))
                .about(Field::Place);
            if fault == GeometryError::GridsDisabled {
                finding
                    .advise("build with the `grids` feature, or give the place in decimal degrees");
            }
        }
    }
    for (field, agents) in
        [(Field::Creator, &record.creators), (Field::Contributor, &record.contributors)]
    {
        agents
            .iter()
            .filter(|agent| !agent.inherited)
            .for_each(|agent| check_roles(agent, field, findings));
    }
    record.types.iter().for_each(|kind| check_type(kind, &record.standard, findings));
}

fn check_date(date: &Date, field: Field, standard: &Standard, findings: &mut Findings) {
    let text = || quoted(&date.value);
    if let Some(fault) = date.remarks.fault {
        let rule = match fault {
            DateError::NotUnderstood => &DATE_NOT_UNDERSTOOD,
            DateError::NoSuchDay => &DATE_DOES_NOT_EXIST,
            DateError::Backwards => &DATE_BACKWARDS,
        };
        findings.add(rule, date.origin, format!("{} {fault}", text())).about(field);
        return;
    }
    if let Some(range) = date.range.filter(|_| date.remarks.could_swap) {
        let message = format!(
            "the day and month of {} could be either way round; it is read day first",
            text()
        );
        findings
            .add(&DATE_AMBIGUOUS, date.origin, message)
            .about(field)
            .advise(format!("if that is right, write {}", range.to_iso8601()));
    }
    if date.remarks.lacks_scheme {
        findings
            .add(
                &PERIOD_WITHOUT_SCHEME,
                date.origin,
                format!("the period {} names no scheme", text()),
            )
            .about(field);
    }
    let indexed_by_text =
        *standard == Standard::Qdc || (*standard == Standard::Marc && field == Field::Date);
    if date.remarks.not_indexed && indexed_by_text {
        let message = format!("DRI will show {} but cannot search by it", text());
        findings
            .add(&DATE_NOT_INDEXED, date.origin, message)
            .about(field)
            .advise(indexing_advice(date, standard));
    }
}

fn check_language(language: &Language, standard: &Standard, findings: &mut Findings) {
    let text = || quoted(&language.value);
    match language.code {
        None => {
            let finding = findings.add(
                &LANGUAGE_NOT_UNDERSTOOD,
                language.origin,
                format!("{} is not understood as a language", text()),
            );
            let near = language
                .value
                .parse::<LanguageCode>()
                .err()
                .and_then(|unknown| unknown.suggestion());
            if let Some((name, Ok(code))) = near.map(|name| (name, name.parse::<LanguageCode>())) {
                finding.advise(format!("did you mean {name}? Its code is {code}"));
            }
            finding.about(Field::Language);
        }
        // The other standards keep the code apart from the wording.
        Some(code) if *standard == Standard::Qdc && !code.is_indexed_as(&language.value) => {
            let message = format!("DRI cannot search by the language {}", text());
            findings
                .add(&LANGUAGE_NOT_INDEXED, language.origin, message)
                .about(Field::Language)
                .advise(format!("write {code}"));
        }
        Some(_) => {}
    }
}

fn check_roles(agent: &Agent, field: Field, findings: &mut Findings) {
    for role in &agent.roles {
        let Role::Other(text) = role else { continue };
        if let Some(near) = text.parse::<Relator>().err().and_then(|unknown| unknown.suggestion()) {
            let message = format!("the role {} is not a MARC relator", quoted(text));
            findings
                .add(&NEAR_MISS, agent.origin, message)
                .about(field)
                .advise(format!("did you mean \"{near}\"?"));
        }
    }
}

fn check_type(kind: &ResourceType, standard: &Standard, findings: &mut Findings) {
    // A term from another named vocabulary is no slip.
    let names_dcmi =
        |name: &str| name.get(..2).is_some_and(|start| start.eq_ignore_ascii_case("dc"));
    if kind.dcmi.is_none()
        && kind.authority.as_deref().map_or(*standard == Standard::Qdc, names_dcmi)
        && let Some(near) =
            kind.value.parse::<DcmiType>().err().and_then(|unknown| unknown.suggestion())
    {
        let message = format!("{} is not a DCMI type", quoted(&kind.value));
        findings
            .add(&NEAR_MISS, kind.origin, message)
            .about(Field::Type)
            .advise(format!("did you mean \"{near}\"?"));
    }
}
