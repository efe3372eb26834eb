//! The rules of DRI's guidelines for EAD, beyond the shared obligations.

use dri_core::record::Place;
use dri_core::support::{MISSING, RECOMMENDED, is_null, name_of, or_list, quoted};
use dri_core::value::{
    Country, DateRange, Gazetteer, LanguageCode, PlaceUri, Precision, RepositoryCode,
};
use dri_core::xml::Element;
use dri_core::{Field, Findings, Level, Record};

use crate::dates::{character, is_creation, normal};
use crate::document::{Form, Unit, filled, href};
use crate::inherit::heritage;
use crate::map::agent_kind;
use crate::prose::{is_mapped_apart, line};

dri_core::rules! {
    EAD3 = "dri/ead3", Error,
        asks: "A finding aid is in EAD 2002, the only version that DRI takes.",
        source: "DRI EAD guidelines, EAD Resources",
        help: "export the finding aid as EAD 2002, or convert it with dri convert --to qdc";
    FORM = "dri/ead-form", Warning,
        asks: "A finding aid has either the EAD DOCTYPE or the EAD namespace.",
        source: "DRI EAD guidelines, Formats for Ingestion",
        help: "add the DOCTYPE, or xmlns=\"urn:isbn:1-931666-22-9\" with its schema location; dri pack does this";
    LEVEL = "dri/level", Error,
        asks: "Every unit has a known level, and the level of archdesc is fonds.",
        source: "DRI EAD guidelines, Archival Description and Component",
        help: "add a level such as series, file or item; item makes an object, and any other a sub-collection";
    REQUIRED_ATTRIBUTE = "dri/required-attribute", Error,
        asks: "eadid has countrycode, mainagencycode and identifier; unitid has countrycode, repositorycode and identifier; unitdate has datechar and normal.",
        source: "DRI EAD guidelines, Using Attributes",
        help: "add the attributes that the finding names";
    CODE = "dri/code", Warning,
        asks: "A country code is from ISO 3166-1, a repository code is an ISIL or an ARCHON code, and a language code is from ISO 639-2/B.",
        source: "DRI EAD guidelines, EAD Identifier, ID of the Unit and Language",
        help: "use an ISIL such as IE-DuEX, or an ARCHON code such as IE 0625";
    NORMAL = "dri/normal", Error,
        asks: "The normal of a unitdate is a real ISO 8601 date or range.",
        source: "DRI EAD guidelines, Date of the Unit",
        help: "write it as 1916, 19160424 or 1914/1918";
    NORMAL_CONTRADICTS = "dri/normal-contradicts-text", Warning,
        asks: "The normal of a unitdate agrees with its text.",
        source: "DRI EAD guidelines, Date of the Unit",
        help: "mend whichever is wrong: DRI shows the text but searches the normal";
    NO_CREATION_DATE = "dri/no-creation-date", Warning,
        asks: "One of a unit's dates is a creation date.",
        source: "DRI EAD guidelines, Date of the Unit",
        help: "add a unitdate with datechar=\"creation\"";
    ROLE = "dri/role", Warning,
        asks: "A name in origination has a role.",
        source: "DRI EAD guidelines, Origination",
        help: "add a role, such as role=\"creator\"";
    PARAGRAPH = "dri/paragraph", Error,
        asks: "The text of scopecontent, userestrict, daodesc, relatedmaterial and altformavail is in p.",
        source: "DRI EAD guidelines, Using EAD Formatting Elements",
        help: "put the text in <p>; DRI shows nothing else";
    LINK = "dri/link", Warning,
        asks: "A link in relatedmaterial or altformavail is an extref with an href.",
        source: "DRI EAD guidelines, Related Material and Alternative Form Available",
        help: "write the link as <extref> with xlink:href (in the DTD form, href), so that it can be clicked";
    ASSET = "dri/asset-not-fetched", Warning,
        asks: "A digital object stands in an item and has an href, so that DRI fetches it.",
        source: "DRI EAD guidelines, Digital Archival Object",
        help: "give the file's address in xlink:href (in the DTD form, href)";
    PLACE_ATTRIBUTE = "dri/place-attribute", Error,
        asks: "A geogname with a DCMI Point or Box has rules, and one with a Logainm address has source=\"logainm\".",
        source: "DRI EAD guidelines, Geographic Name",
        help: "add the attribute that the finding names";
    REPEATED = "dri/repeated-langmaterial", Warning,
        asks: "A unit has one langmaterial.",
        source: "DRI EAD guidelines, Language of the Material",
        help: "put every <language> in one <langmaterial>";
}

pub(crate) fn field_help(field: Field) -> Option<&'static str> {
    Some(match field {
        Field::Title => "add <unittitle> in <did>; DRI needs one at every level",
        Field::Creator => {
            "add <origination><persname role=\"creator\">…</persname></origination> in <did>"
        }
        Field::Date => "add <unitdate datechar=\"creation\" normal=\"1900/1950\"> in <did>",
        Field::Description => {
            "add <scopecontent><p>…</p></scopecontent>, <abstract> or <daodesc>; DRI needs one at every level"
        }
        Field::Rights => "add <userestrict><p>…</p></userestrict>",
        Field::Type => "add <physdesc><genreform>…</genreform></physdesc> in <did>",
        Field::Identifier => {
            "add <unitid> with countrycode, repositorycode and identifier in <did>; DRI needs one at every level"
        }
        Field::Extent => "add <physdesc><extent>…</extent></physdesc> in <did>",
        Field::Language => {
            "add <langmaterial><language langcode=\"gle\">Irish</language></langmaterial> in <did>"
        }
        Field::Subject => "add <subject> or a name in <controlaccess>",
        Field::Place => "add <geogname> in <controlaccess>",
        Field::Relation => "add <relatedmaterial> or <altformavail>",
        _ => return None,
    })
}

pub(crate) fn check(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    let document = unit.document;
    if unit.index == 0 && document.form() == Form::Ead3 {
        findings.add(&EAD3, document.root(), "this is EAD3, but DRI takes EAD 2002");
    }
    settle_inherited(unit, record, findings);
    // The other rules name attributes that EAD3 does not have.
    if document.form() == Form::Ead3 {
        return;
    }
    if unit.is_whole() {
        check_whole(unit, record, findings);
    }
    check_level(unit, record, findings);
    let mut walk =
        Walk { unit, findings, first_date: None, has_creation_date: false, langmaterials: 0 };
    unit.visit(&mut |element| walk.element(element));
    if let Some(date) = walk.first_date.filter(|_| !walk.has_creation_date) {
        findings
            .add(&NO_CREATION_DATE, date, format!("{} has no creation date", name_of(record)))
            .about(Field::Date);
    }
}

/// Type and extent are met from above but not copied, and any `unitdate` is a date.
fn settle_inherited(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    let above = unit.parent().map(heritage);
    let met = [
        (Field::Type, above.is_some_and(|above| above.has_type)),
        (Field::Extent, above.is_some_and(|above| above.has_extent)),
        (Field::Date, !record.periods.is_empty()),
    ];
    met.into_iter().filter(|&(_, met)| met).for_each(|(field, _)| findings.settle(field));
}

fn check_whole(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    let (document, root) = (unit.document, unit.document.root());
    if document.form() == Form::Dtd && document.xml.file().doctype_name().is_none() {
        findings.add(&FORM, root, "the finding aid has neither a DOCTYPE nor a namespace");
    }
    match document.header().and_then(|header| header.child("eadid")) {
        Some(eadid) if eadid.has_text() => check_identifier(eadid, "mainagencycode", findings),
        eadid => {
            _ = findings
                .add(&MISSING, eadid.unwrap_or(root), "the finding aid has no <eadid> with text")
                .about(Field::Identifier)
                .advise(
                    "add <eadid> with countrycode, mainagencycode and identifier in <eadheader>",
                )
        }
    }
    let own = |name: &str| {
        unit.identifying("physdesc").any(|physdesc| {
            physdesc.descendants().any(|inner| inner.name() == name && inner.has_text())
        })
    };
    if !own("genreform")
        && root.descendants().any(|element| element.name() == "genreform" && element.has_text())
    {
        findings.settle(Field::Type);
        findings
            .add(
                &RECOMMENDED,
                record.origin,
                format!("{} has no type in its own <physdesc>", name_of(record)),
            )
            .about(Field::Type)
            .advise("add <physdesc><genreform>Collection</genreform></physdesc> in <did>");
    }
    if let Some(extent) = record.extents.first().filter(|_| !own("extent")) {
        findings
            .add(&MISSING, extent.origin, format!("{} has no <extent>", name_of(record)))
            .about(Field::Extent)
            .advise("put the quantity in <extent> inside <physdesc>");
    }
}

fn check_level(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    let element = unit.element();
    let fault = match (filled(element, "level"), unit.level()) {
        (_, Some(Level::Fonds)) => return,
        (_, Some(_)) if !unit.is_whole() => return,
        (Some(written), _) => format!(" has the level {}", quoted(written)),
        (None, _) => " has no level".into(),
    };
    let finding = findings.add(&LEVEL, element, name_of(record) + &fault).about(Field::Level);
    if unit.is_whole() {
        finding.advise("write level=\"fonds\" on <archdesc>");
    }
}

fn require(
    element: Element<'_>,
    names: &[&str],
    field: Field,
    example: impl Fn(&str) -> String,
    findings: &mut Findings,
) {
    let absent = || names.iter().copied().filter(|name| filled(element, name).is_none());
    if absent().next().is_some() {
        let pairs: Vec<String> =
            absent().map(|name| [name, "=\"", &example(name), "\""].concat()).collect();
        let message = ["<", element.name(), "> has no ", &or_list(absent())].concat();
        findings
            .add(&REQUIRED_ATTRIBUTE, element, message)
            .about(field)
            .advise(["add ", &pairs.join(" ")].concat());
    }
}

fn check_identifier(element: Element<'_>, agency: &str, findings: &mut Findings) {
    require(
        element,
        &["countrycode", agency, "identifier"],
        Field::Identifier,
        |name| if name == "countrycode" { "IE" } else { "…" }.into(),
        findings,
    );
    if let Some(code) =
        filled(element, "countrycode").filter(|code| Country::from_code(code).is_none())
    {
        let meant = code
            .parse::<Country>()
            .or_else(|unknown| unknown.suggestion().unwrap_or_default().parse());
        let help = meant.map_or_else(
            |_| "use the two-letter code, such as IE".into(),
            |country| format!("did you mean {country}?"),
        );
        findings
            .add(&CODE, element, format!("{} is not an ISO 3166-1 code", quoted(code)))
            .about(Field::Identifier)
            .advise(help);
    }
    if let Some(code) = filled(element, agency).filter(|code| !RepositoryCode::is_valid(code)) {
        findings
            .add(
                &CODE,
                element,
                format!("{agency}={} is neither an ISIL nor an ARCHON code", quoted(code)),
            )
            .about(Field::Identifier);
    }
}

/// A normal may be finer or coarser than its text, and wider than a vague one.
fn contradicts(normal: &DateRange, text: &DateRange) -> bool {
    let years = |range: &DateRange| {
        (range.start().map(|day| day.year()), range.end().map(|day| day.year()))
    };
    let is_exact = !text.is_approximate()
        && !text.is_uncertain()
        && text.precision() >= Precision::Year
        && text.start().and(text.end()).is_some();
    !normal.overlaps(&text.for_search()) || (is_exact && years(normal) != years(text))
}

struct Walk<'a, 'f> {
    unit: Unit<'a>,
    findings: &'f mut Findings,
    first_date: Option<Element<'a>>,
    has_creation_date: bool,
    langmaterials: usize,
}

impl<'a> Walk<'a, '_> {
    fn element(&mut self, element: Element<'a>) -> bool {
        let parent_is =
            |names: &[&str]| element.parent().is_some_and(|parent| names.contains(&parent.name()));
        match element.name() {
            "unitid" if parent_is(&["did"]) => {
                check_identifier(element, "repositorycode", self.findings)
            }
            "unitdate" if parent_is(&["did", "unittitle"]) => self.date(element),
            "origination" => {
                for name in element.children().filter(|name| {
                    agent_kind(name.name()).is_some()
                        && filled(*name, "role").is_none()
                        && name.has_text()
                }) {
                    self.findings
                        .add(&ROLE, name, format!("{} has no role", quoted(&line(name))))
                        .about(Field::Creator);
                }
            }
            "scopecontent" | "daodesc" => self.paragraphs(element, Field::Description),
            "userestrict" | "userrestrict" => self.paragraphs(element, Field::Rights),
            "relatedmaterial" | "altformavail" => {
                self.paragraphs(element, Field::Relation);
                self.links(element);
            }
            "dao" | "daoloc" => self.asset(element),
            "geogname" => self.place(element),
            "langmaterial" if parent_is(&["did"]) => self.languages(element),
            _ => {}
        }
        true
    }

    fn date(&mut self, element: Element<'a>) {
        let text = line(element);
        if is_null(&text) {
            return;
        }
        let worded = || text.parse::<DateRange>().ok();
        let proposal = || worded().and_then(|range| range.for_search().to_ead_normal());
        let example = |name: &str| {
            if name == "datechar" {
                "creation".into()
            } else {
                proposal().unwrap_or_else(|| "YYYY/YYYY".into())
            }
        };
        require(element, &["datechar", "normal"], Field::Date, example, self.findings);
        if let Some(character) = character(element) {
            self.first_date.get_or_insert(element);
            self.has_creation_date |= is_creation(&character);
        }
        let written = filled(element, "normal").unwrap_or_default();
        let finding = match normal(element) {
            Some(Err(fault)) => {
                self.findings.add(&NORMAL, element, format!("normal={} {fault}", quoted(written)))
            }
            Some(Ok(range))
                if written != text
                    && worded().is_some_and(|worded| contradicts(&range, &worded)) =>
            {
                self.findings.add(
                    &NORMAL_CONTRADICTS,
                    element,
                    format!("normal={} does not agree with {}", quoted(written), quoted(&text)),
                )
            }
            _ => return,
        };
        if let Some(proposal) = proposal() {
            finding.advise(format!("if the text is right, write normal=\"{proposal}\""));
        }
        finding.about(Field::Date);
    }

    fn paragraphs(&mut self, section: Element<'_>, field: Field) {
        if section.children().any(|child| child.name() == "p")
            || section.descendants().any(|inner| inner.name() == "p" && inner.has_text())
        {
            return;
        }
        let is_shown = |child: Element<'_>| {
            matches!(child.name(), "head" | "extref")
                || child.name() == section.name()
                || is_mapped_apart(child.name(), section.name())
        };
        if crate::prose::has_own_words(section)
            || section.children().any(|child| !is_shown(child) && child.has_text())
        {
            self.findings
                .add(&PARAGRAPH, section, format!("the text of {section:?} is not in <p>"))
                .about(field);
        }
    }

    fn links(&mut self, section: Element<'_>) {
        let extrefs = || section.descendants().filter(|inner| inner.name() == "extref");
        for extref in extrefs().filter(|&extref| href(extref).is_none()) {
            self.findings.add(&LINK, extref, "<extref> has no href").about(Field::Relation);
        }
        let has_address = |p: &Element<'_>| {
            ["http://", "https://"].iter().any(|scheme| p.raw_text().contains(scheme))
        };
        if let Some(p) =
            section.children_named("p").find(has_address).filter(|_| extrefs().next().is_none())
        {
            self.findings
                .add(&LINK, p, format!("an address in {section:?} is plain text"))
                .about(Field::Relation);
        }
    }

    fn asset(&mut self, link: Element<'_>) {
        let finding = match (self.unit.level(), href(link), self.unit.document.address(link)) {
            (Some(Level::Item), Some(_), _) => return,
            (Some(Level::Item), None, Some(address)) => self.findings.add(
                &ASSET,
                link,
                format!("{link:?} names {} only through an entity", quoted(address)),
            ),
            (Some(Level::Item), ..) => {
                self.findings.add(&ASSET, link, format!("{link:?} has no href"))
            }
            (.., None) => return,
            _ => self
                .findings
                .add(
                    &ASSET,
                    link,
                    format!("{link:?} is not in an item, so DRI will not fetch its file"),
                )
                .advise("move it to a component with level=\"item\""),
        };
        finding.about(Field::Asset);
    }

    fn place(&mut self, geogname: Element<'_>) {
        let text = line(geogname);
        let (name, wanted) = match (
            Place::dcmi_scheme(&text),
            text.starts_with("http").then(|| text.parse::<PlaceUri>()),
        ) {
            (Some(scheme), _) => ("rules", format!("dcterms:{scheme}")),
            (_, Some(Ok(uri))) if uri.gazetteer() == Gazetteer::Logainm => {
                ("source", "logainm".into())
            }
            _ => return,
        };
        if !filled(geogname, name).is_some_and(|found| found.eq_ignore_ascii_case(&wanted)) {
            self.findings
                .add(
                    &PLACE_ATTRIBUTE,
                    geogname,
                    format!("{} will not be on DRI's map without {name}", quoted(&text)),
                )
                .about(Field::Place)
                .advise(format!("add {name}=\"{wanted}\""));
        }
    }

    fn languages(&mut self, langmaterial: Element<'_>) {
        self.langmaterials += 1;
        if self.langmaterials > 1 {
            self.findings
                .add(&REPEATED, langmaterial, "the unit has a second <langmaterial>")
                .about(Field::Language);
        }
        for (language, code) in langmaterial
            .children_named("language")
            .filter_map(|language| Some((language, filled(language, "langcode")?)))
        {
            let meant = code.parse::<LanguageCode>().or_else(|_| line(language).parse()).ok();
            if let Some(meant) = meant.filter(|meant| !meant.as_str().eq_ignore_ascii_case(code)) {
                self.findings
                    .add(
                        &CODE,
                        language,
                        format!("langcode={} is not an ISO 639-2/B code", quoted(code)),
                    )
                    .about(Field::Language)
                    .advise(format!("write langcode=\"{meant}\""));
            }
        }
    }
}
