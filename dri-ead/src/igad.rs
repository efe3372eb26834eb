//! The `igad` profile: the elements and the hierarchy that the Irish Guidelines for Archival
//! Description ask for. Their rules of wording are in `igad_wording`.

use dri_core::record::Date;
use dri_core::support::{name_of, quoted};
use dri_core::value::DateRange;
use dri_core::{Field, Findings, Level, Record, Rule};
use rustc_hash::FxHashMap;

use crate::document::Unit;
use crate::igad_wording;
use crate::inherit::heritage;
use crate::isad::IsadElement as Isad;
use crate::prose::line;
use crate::reference_code::ReferenceCode;

dri_core::rules! {
    MISSING = "igad/missing", Error,
        asks: "Every unit has a reference code, title, dates, level, extent, creator (which may be inherited) and scope and content; the fonds also has a history, an archivist's note, rules and a date of description.",
        source: "IGAD, Multi-level Description and Data Elements",
        help: "add the element",
        covers(&["dri/missing", "dri/recommended", "dri/level"]);
    ARRANGEMENT = "igad/arrangement", Warning,
        asks: "The fonds says how it is arranged. IGAD calls this mandatory in one place and optional in another.",
        source: "IGAD, 13",
        help: "add <arrangement>";
    WHERE_APPLICABLE = "igad/where-applicable", Info,
        asks: "The elements that are mandatory where applicable are present if they apply, which only an archivist can judge.",
        source: "IGAD, 11, 14 to 17 and 19",
        help: "add any of them that apply";
    DUPLICATE_CODE = "igad/duplicate-code", Error,
        asks: "Each unit's reference code is unique.",
        source: "IGAD, 1",
        help: "give the unit a code of its own";
    CODE_OF_PARENT = "igad/code-of-parent", Warning,
        asks: "A reference code begins with the code of the unit above.",
        source: "IGAD, 1",
        help: "begin the code with the parent's, and a slash";
    OUTSIDE_PARENT = "igad/date-outside-parent", Warning,
        asks: "A unit's dates fall within those of the unit above.",
        source: "IGAD, 3",
        help: "mend this date, or widen the parent's";
    LEVEL_ORDER = "igad/level-order", Warning,
        asks: "Levels go from the general to the specific: no series inside an item.",
        source: "IGAD, 4",
        help: "change the level, or move the unit";
}

const AT_EVERY_LEVEL: [(Isad, Field); 7] = [
    (Isad::ReferenceCode, Field::Identifier),
    (Isad::Title, Field::Title),
    (Isad::Dates, Field::Date),
    (Isad::Level, Field::Level),
    (Isad::Extent, Field::Extent),
    (Isad::Creator, Field::Creator),
    (Isad::ScopeAndContent, Field::Description),
];

static AT_FONDS_LEVEL: [(Isad, &Rule, &str); 5] = [
    (Isad::History, &MISSING, "add <bioghist>"),
    (Isad::Arrangement, &ARRANGEMENT, "add <arrangement>"),
    (
        Isad::ArchivistsNote,
        &MISSING,
        "name the archivist in <processinfo>, or in <author> in <titlestmt>",
    ),
    (Isad::Rules, &MISSING, "add <descrules> in <profiledesc>"),
    (
        Isad::DateOfDescription,
        &MISSING,
        "add a <date> in <processinfo>, or in <creation> in <profiledesc>",
    ),
];

const IF_THEY_APPLY: [Isad; 6] = [
    Isad::Appraisal,
    Isad::AccessConditions,
    Isad::ReproductionConditions,
    Isad::Language,
    Isad::PhysicalCharacteristics,
    Isad::Originals,
];

pub(crate) fn check(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    let lacks = |element: Isad| {
        format!("{} has no {} (ISAD(G) {element})", name_of(record), element.name().to_lowercase())
    };
    for (element, field) in AT_EVERY_LEVEL {
        let present = match element {
            Isad::Creator => {
                record.has(field)
                    || record.withheld.contains(&field)
                    || unit.parent().is_some_and(|parent| heritage(parent).creators.over_limit)
            }
            Isad::Extent => record.has(field),
            _ => !unit.isad(element).is_empty(),
        };
        if !present {
            let help = element.ead_names().next().map_or_else(
                || "add the level attribute".into(),
                |name| {
                    format!(
                        "add <{name}>{}",
                        if element == Isad::Extent { " with <extent>" } else { "" }
                    )
                },
            );
            findings.add(&MISSING, record.origin, lacks(element)).about(field).advise(help);
        }
    }
    if unit.is_whole() {
        for &(element, rule, help) in
            AT_FONDS_LEVEL.iter().filter(|(element, ..)| unit.isad(*element).is_empty())
        {
            findings.add(rule, record.origin, lacks(element)).about(Field::Note).advise(help);
        }
        let absent = IF_THEY_APPLY.into_iter().filter(|&element| unit.isad(element).is_empty());
        let absent: Vec<String> = absent
            .map(|element| {
                format!(
                    "{} (<{}>)",
                    element.name().to_lowercase(),
                    element.ead_names().next().unwrap_or_default()
                )
            })
            .collect();
        if !absent.is_empty() {
            findings.add(
                &WHERE_APPLICABLE,
                record.origin,
                format!("these are mandatory if they apply, and are absent: {}", absent.join(", ")),
            );
        }
    }
    check_code(unit, record, findings);
    check_against_parent(unit, record, findings);
    igad_wording::check(unit, record, findings);
}

fn check_code(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    let Some(own) = record.identifiers.first() else { return };
    let first_with = unit.document.caches.codes.get_or_init(|| {
        let mut first = FxHashMap::default();
        for unit in unit.document.units() {
            if let Some(code) = unit.identifying("unitid").map(line).find(|code| !code.is_empty()) {
                first.entry(code).or_insert(unit.index);
            }
        }
        first
    });
    if first_with.get(&own.value).is_some_and(|&first| first != unit.index) {
        findings
            .add(
                &DUPLICATE_CODE,
                own.origin,
                format!("{} is the code of an earlier unit too", quoted(&own.value)),
            )
            .about(Field::Identifier);
        return;
    }
    let above = unit
        .parent()
        .and_then(|parent| heritage(parent).code.as_ref()?.parse::<ReferenceCode>().ok())
        .map(|code| code.corrected());
    let (Some(above), Ok(code)) = (above, own.value.parse::<ReferenceCode>()) else { return };
    if !code.corrected().is_within(&above) {
        let last = code.corrected().levels().last().cloned().unwrap_or_default();
        findings
            .add(
                &CODE_OF_PARENT,
                own.origin,
                format!("{} does not begin with the code of the unit above", quoted(&own.value)),
            )
            .about(Field::Identifier)
            .advise(format!("write {above}/{last}"));
    }
}

fn rank(level: Level) -> Option<u8> {
    match level {
        Level::Fonds | Level::Collection | Level::RecordGroup => Some(0),
        Level::Subfonds | Level::Subgroup => Some(1),
        Level::Series => Some(2),
        Level::Subseries => Some(3),
        Level::File => Some(4),
        Level::Item => Some(5),
        _ => None,
    }
}

fn check_against_parent(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    let Some(parent) = unit.parent() else { return };
    let above = std::iter::successors(Some(parent), |unit| unit.parent())
        .find_map(|unit| unit.level().filter(|&level| rank(level).is_some()));
    if let Some((level, above)) = unit.level().zip(above).filter(|&(level, above)| {
        rank(level).is_some()
            && (rank(level) < rank(above) || (level, above) == (Level::Fonds, Level::Fonds))
    }) {
        findings
            .add(
                &LEVEL_ORDER,
                record.origin,
                format!("{} is a {level} inside a unit of the level {above}", name_of(record)),
            )
            .about(Field::Level);
    }
    let ranges = || heritage(parent).dates.values.iter().filter_map(Date::search_range);
    let latest = ranges().max_by_key(|range| (range.end().is_none(), range.end()));
    let Ok(covering) = DateRange::between(ranges().min(), latest) else { return };
    // A vague date need only be able to fall inside.
    let fits = |range: DateRange| {
        covering.contains(&range)
            || (covering.overlaps(&range.for_search())
                && (range.is_approximate()
                    || range.start().is_none()
                    || range.precision() < covering.precision()))
    };
    for date in record
        .dates
        .iter()
        .filter(|date| !date.inherited && date.range.is_some_and(|range| !fits(range)))
    {
        findings
            .add(
                &OUTSIDE_PARENT,
                date.origin,
                format!(
                    "{} is outside the dates of the unit above, {}",
                    quoted(&date.value),
                    covering.to_iso8601()
                ),
            )
            .about(Field::Date);
    }
}
