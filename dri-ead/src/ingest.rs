//! What DRI's software does with a finding aid.

use dri_core::record::Place;
use dri_core::support::ingest::{
    self, CREATOR, DATE, DIFFERS, LANGUAGE, NOT_MAPPED, PLACE, STANDARD,
};
use dri_core::support::{Header, count, is_indexed_date, is_null, name_of, or_list, quoted};
use dri_core::value::DateRange;
use dri_core::xml::Element;
use dri_core::{Field, Findings, Level, Record, Standard};
use rustc_hash::FxHashSet;

use crate::dates::character;
use crate::document::{Form, NAMESPACE, SCHEMA_LOCATION, Unit, filled, href, is_component};
use crate::map::agent_kind;
use crate::prose::{has_own_words, line};

dri_core::rules! {
    DOCTYPE = "ingest/doctype", Error,
        asks: "A finding aid with a DOCTYPE has no internal subset and no namespace, because DRI checks it against its own copy of the DTD.",
        source: "DRI's software, EAD 2002",
        help: "use the plain EAD DOCTYPE, and write out what the entities stood for; dri pack does this";
    XLINK_LOCATION = "ingest/xlink-location", Warning,
        asks: "The XSD form says where XLink's schema is. Without that DRI's validator fails offline; on DRI's servers this is unverified.",
        source: "DRI's software, EAD 2002",
        help: "add the pair http://www.w3.org/1999/xlink xlink.xsd to xsi:schemaLocation";
    DROPPED = "ingest/component-dropped", Error,
        asks: "A component has a title, a unitid with its codes and a level, differs from its siblings, and stands where DRI looks. Otherwise DRI drops it with all below it, and the upload still succeeds.",
        source: "DRI's software, EAD 2002",
        help: "add what the finding names",
        covers(&["dri/missing", "dri/level", "dri/required-attribute", "igad/missing"]);
}

const HEADER: Header = Header {
    standard: Standard::Ead,
    namespace: NAMESPACE,
    prefix: "ead",
    may_be_default: true,
    schema_location: SCHEMA_LOCATION,
    schema_file: Some("ead.xsd"),
};

const LEVEL_HELP: &str = "give it a level such as series, file or item, in lower case; otherlevel needs an otherlevel attribute too";

pub(crate) fn check(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    if unit.index == 0 {
        check_header(unit, findings);
    }
    if unit.document.form() == Form::Ead3 {
        return;
    }
    if unit.is_whole() {
        check_whole(unit, record, findings)
    } else {
        check_component(unit, record, findings)
    }
    unit.identifying("unitdate").for_each(|date| check_date(date, findings));
    unit.identifying("origination")
        .for_each(|origination| check_origination(origination, findings));
    for language in unit
        .identifying("langmaterial")
        .flat_map(|langmaterial| langmaterial.children_named("language"))
    {
        check_language(language, findings);
    }
    unit.visit(&mut |element| {
        match element.name() {
            "geogname" => check_place(element, findings),
            "dao" if unit.level() == Some(Level::Item) && href(element).is_some() => {
                findings
                    .add(
                        &DIFFERS,
                        element,
                        "DRI fetches this file only if the upload asks for linked files",
                    )
                    .about(Field::Asset)
                    .advise("choose that option when you upload, or deposit the file itself");
            }
            _ => {}
        }
        true
    });
}

fn check_header(unit: Unit<'_>, findings: &mut Findings) {
    let (xml, root) = (&unit.document.xml, unit.document.root());
    if !HEADER.check_choice(xml, findings) {
        return;
    }
    match (unit.document.form(), xml.file().doctype_name()) {
        (Form::Ead3, _) => {
            _ = findings
                .add(&STANDARD, root, "this is EAD3, but DRI takes EAD 2002")
                .advise("export the finding aid as EAD 2002")
        }
        _ if is_component(root) => {
            _ = findings.add(
                &DIFFERS,
                root,
                "a component alone can be added to a collection in DRI, but cannot make one",
            )
        }
        (_, Some("ead")) if xml.file().has_internal_subset() => {
            _ = findings.add(&DOCTYPE, root, "the DOCTYPE has an internal subset")
        }
        (Form::Xsd, Some("ead")) => {
            _ = findings
                .add(&DOCTYPE, root, "the finding aid has both a DOCTYPE and a namespace")
                .advise("remove the DOCTYPE")
        }
        (_, Some("ead")) => {}
        (Form::Dtd, _) => {
            findings.add(&STANDARD, root, "the finding aid has neither a DOCTYPE named ead nor the EAD namespace, so DRI cannot tell the standard").advise("add the EAD 2002 DOCTYPE; dri pack does this");
        }
        _ => {
            HEADER.check_schema(xml, findings);
            if xml.schema_files().contains(&"ead.xsd") && !xml.schema_files().contains(&"xlink.xsd")
            {
                findings.add(
                    &XLINK_LOCATION,
                    root,
                    "xsi:schemaLocation does not name xlink.xsd, so DRI's validator may fail",
                );
            }
        }
    }
}

fn has_level(unit: Unit<'_>) -> bool {
    unit.level().is_some_and(|level| {
        level != Level::Other || filled(unit.element(), "otherlevel").is_some()
    })
}

fn has_codes(identifier: Option<Element<'_>>, agency: &str) -> bool {
    identifier.is_some_and(|found| {
        found.has_text()
            && filled(found, "countrycode").is_some()
            && filled(found, agency).is_some()
    })
}

fn check_whole(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    let archdesc = unit.element();
    let filled_at = |path: &str| archdesc.select(path).into_iter().any(Element::has_text);
    let is_creator = |name: Element<'_>| {
        agent_kind(name.name()).is_some()
            && name.has_text()
            && name.attribute("role") != Some("contributor")
    };
    let described_in = [
        ("scopecontent", "scopecontent/p"),
        ("did/abstract", "did/abstract"),
        ("bioghist", "bioghist/p"),
    ];
    let is_dated = |date: Element<'_>| {
        date.has_text()
            && date
                .attribute("datechar")
                .is_some_and(|kind| !kind.trim().eq_ignore_ascii_case("publication"))
    };
    let checks = [
        (Field::Title, filled_at("did/unittitle"), "add <unittitle> in <did>"),
        (
            Field::Identifier,
            has_codes(
                unit.document.header().and_then(|header| header.child("eadid")),
                "mainagencycode",
            ),
            "give <eadid> text, countrycode, mainagencycode and identifier",
        ),
        (Field::Level, has_level(unit), "write level=\"fonds\" on <archdesc>"),
        (
            Field::Creator,
            unit.identifying("origination").any(|origination| {
                has_own_words(origination) || origination.children().any(is_creator)
            }),
            "add <origination><persname role=\"creator\">…</persname></origination> in <did>",
        ),
        (
            Field::Description,
            described_in
                .into_iter()
                .find(|(section, _)| !archdesc.select(section).is_empty())
                .is_some_and(|(_, text)| filled_at(text)),
            "add <scopecontent><p>…</p></scopecontent> directly in <archdesc>; <abstract> counts only where there is no <scopecontent>, and <daodesc> never",
        ),
        (
            Field::Date,
            unit.identifying("unitdate").any(is_dated),
            "add <unitdate datechar=\"creation\" normal=\"…\"> directly in <did>; one without datechar does not count",
        ),
        (
            Field::Rights,
            filled_at("userestrict/p"),
            "add <userestrict><p>…</p></userestrict> directly in <archdesc>",
        ),
    ];
    for (field, _, help) in checks.into_iter().filter(|&(_, met, _)| !met) {
        ingest::missing(record, field, help, findings);
    }
    let bare = |child: Unit<'_>| child.identifying("langmaterial").next().is_none();
    if let Some(language) =
        record.languages.first().filter(|_| unit.document.units().skip(1).any(bare))
    {
        findings.add(&NOT_MAPPED, language.origin, "DRI hands down only creator, rights and creation date, so components will not have this language, nor the type or subjects above them")
            .about(Field::Language).advise("repeat in each component what it should be found by");
    }
}

/// Whether DRI's splitting reaches the component: it takes the children of the parent's `dsc`,
/// or of a component that has none there, its own.
fn is_reached(unit: Unit<'_>) -> bool {
    let (Some(parent), Some(holder)) = (unit.parent(), unit.element().parent()) else {
        return true;
    };
    if holder != parent.element() {
        return holder.name() == "dsc" && holder.parent() == Some(parent.element());
    }
    // A dsc comes before the direct children, so the first child tells.
    !parent.is_whole()
        && parent.children().next().and_then(|first| first.element().parent()) == Some(holder)
}

fn is_duplicate(unit: Unit<'_>) -> bool {
    let duplicates = unit.document.caches.duplicates.get_or_init(|| {
        let mut seen = FxHashSet::default();
        let repeats = unit.document.units().filter(|unit| {
            unit.parent()
                .is_some_and(|parent| !seen.insert((parent.index, unit.element().source())))
        });
        repeats.map(|unit| unit.index).collect()
    });
    duplicates.contains(&unit.index)
}

fn check_component(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    let faults = [
        (
            Some(Field::Title),
            unit.identifying("unittitle").any(Element::has_text),
            "has no title",
            "add <unittitle> in <did>",
        ),
        (
            Some(Field::Identifier),
            has_codes(unit.identifying("unitid").next(), "repositorycode"),
            "has no first <unitid> with text, countrycode and repositorycode",
            "give the first <unitid> text, countrycode, repositorycode and identifier",
        ),
        (Some(Field::Level), has_level(unit), "has no known level", LEVEL_HELP),
        (
            None,
            !is_duplicate(unit),
            "is an exact copy of an earlier sibling",
            "remove the copy, or give it a <unitid> of its own",
        ),
        (
            None,
            is_reached(unit),
            "stands where DRI does not look",
            "put all of a unit's components directly in one <dsc>, or in a component all directly in it",
        ),
    ];
    for (field, _, fault, help) in faults.into_iter().filter(|&(_, met, ..)| !met) {
        let with = match unit.descendant_count() {
            0 => "it".into(),
            below => format!("it and its {}", count(below, "descendant")),
        };
        findings
            .add(
                &DROPPED,
                record.origin,
                format!("{} {fault}, so DRI would drop {with} without a word", name_of(record)),
            )
            .advise(help)
            .field = field;
    }
}

fn check_date(date: Element<'_>, findings: &mut Findings) {
    let text = line(date);
    let normal = date.attribute("normal");
    if is_null(&text) {
        findings
            .add(&DIFFERS, date, "in EAD, DRI shows the word null as it stands")
            .about(Field::Date)
            .advise("write Unknown if that should not be seen");
        return;
    }
    let mut absent = Vec::new();
    absent
        .extend(date.attribute("datechar").is_none().then_some("datechar=\"creation\"".to_owned()));
    if !normal.is_some_and(is_indexed_date) {
        let range = normal
            .and_then(|normal| normal.parse::<DateRange>().ok())
            .or_else(|| text.parse().ok().map(DateRange::for_search));
        let proposal =
            range.and_then(|range| range.to_ead_normal()).unwrap_or_else(|| "YYYY/YYYY".into());
        absent.push(format!("normal=\"{proposal}\""));
    }
    if !absent.is_empty() {
        findings
            .add(&DATE, date, format!("DRI cannot search by the date {}", quoted(&text)))
            .about(Field::Date)
            .advise(format!("write {}", absent.join(" ")));
    } else if character(date).is_none_or(|kind| {
        !["creation", "publication", "coverage"].iter().any(|known| kind.contains(known))
    }) {
        findings
            .add(
                &DIFFERS,
                date,
                format!("DRI takes {} as a period that the unit is about", quoted(&text)),
            )
            .about(Field::Date)
            .advise(format!(
                "for a date of the unit itself, use datechar {}",
                or_list(["creation", "publication"])
            ));
    }
}

fn check_origination(origination: Element<'_>, findings: &mut Findings) {
    if origination.has_text()
        && !origination.children().any(|name| agent_kind(name.name()).is_some())
    {
        findings
            .add(
                &CREATOR,
                origination,
                format!(
                    "{} is plain text, so DRI indexes no creator and inherits none",
                    quoted(&line(origination))
                ),
            )
            .about(Field::Creator)
            .advise("put the name in <persname>, <corpname>, <famname> or <name>");
    }
}

fn check_language(language: Element<'_>, findings: &mut Findings) {
    if language.has_text() {
        return ingest::check_language(&line(language), language, findings);
    }
    findings
        .add(&LANGUAGE, language, "DRI reads the text of <language>, not its langcode")
        .about(Field::Language)
        .advise("put the English name or the code inside the element");
}

fn check_place(geogname: Element<'_>, findings: &mut Findings) {
    let text = line(geogname);
    let needs = match Place::dcmi_scheme(&text) {
        Some(scheme) => Some(("rules", format!("dcterms:{scheme}"))),
        None => text.contains("logainm.ie/").then(|| ("source", "logainm".into())),
    };
    let help = match needs {
        Some((name, value)) if geogname.attribute(name) != Some(&value) => {
            format!("write {name}=\"{value}\"")
        }
        Some(_) if geogname.attribute("role") == Some("subject") => {
            "remove role=\"subject\", which makes it a subject and not a place".into()
        }
        _ => return ingest::check_place(&geogname.raw_text(), geogname, findings),
    };
    findings
        .add(&PLACE, geogname, format!("{} will not be on DRI's map", quoted(&text)))
        .about(Field::Place)
        .advise(help);
}
