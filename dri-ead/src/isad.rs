//! The 26 elements of ISAD(G), and where each stands in EAD.

use dri_core::xml::Element;

use crate::document::{Unit, filled};
use crate::prose::{Layout, texts};

dri_core::code_list! {
    /// An element of ISAD(G), written as its number in the second edition.
    IsadElement, "an element of ISAD(G)" {
        ReferenceCode = "3.1.1",
        Title = "3.1.2",
        Dates = "3.1.3",
        Level = "3.1.4",
        Extent = "3.1.5",
        Creator = "3.2.1",
        History = "3.2.2",
        ArchivalHistory = "3.2.3",
        Acquisition = "3.2.4",
        ScopeAndContent = "3.3.1",
        Appraisal = "3.3.2",
        Accruals = "3.3.3",
        Arrangement = "3.3.4",
        AccessConditions = "3.4.1",
        ReproductionConditions = "3.4.2",
        Language = "3.4.3",
        PhysicalCharacteristics = "3.4.4",
        FindingAids = "3.4.5",
        Originals = "3.5.1",
        Copies = "3.5.2",
        RelatedMaterial = "3.5.3",
        Publications = "3.5.4",
        Note = "3.6.1",
        ArchivistsNote = "3.7.1",
        Rules = "3.7.2",
        DateOfDescription = "3.7.3",
    }
}

/// In the order of [`IsadElement`]: the name, the unit's elements, and the header's.
const CROSSWALK: [(&str, &[&str], &[&str]); 26] = [
    ("Reference code", &["unitid"], &[]),
    ("Title", &["unittitle"], &[]),
    ("Creation dates", &["unitdate", "unitdatestructured"], &[]),
    ("Level of description", &[], &[]),
    ("Extent and medium", &["physdesc", "physdescstructured"], &[]),
    ("Creator", &["origination"], &[]),
    ("Administrative or biographical history", &["bioghist"], &[]),
    ("Archival history", &["custodhist"], &[]),
    ("Immediate source of acquisition", &["acqinfo"], &[]),
    ("Scope and content", &["scopecontent"], &[]),
    ("Appraisal and destruction", &["appraisal"], &[]),
    ("Accruals", &["accruals"], &[]),
    ("Arrangement", &["arrangement"], &[]),
    ("Access conditions", &["accessrestrict"], &[]),
    ("User conditions", &["userestrict", "userrestrict"], &[]),
    ("Language and scripts", &["langmaterial"], &[]),
    ("Physical characteristics and technical requirements", &["phystech"], &[]),
    ("Finding aids", &["otherfindaid"], &[]),
    ("Originals", &["originalsloc"], &[]),
    ("Copies", &["altformavail"], &[]),
    ("Related material", &["relatedmaterial", "separatedmaterial"], &[]),
    ("Publication note", &["bibliography"], &[]),
    ("Note", &["odd", "note", "didnote"], &[]),
    ("Archivist's note", &["processinfo"], &["filedesc/titlestmt/author"]),
    ("Rules and conventions", &[], &["profiledesc/descrules", "conventiondeclaration"]),
    (
        "Date of description",
        &[],
        &["profiledesc/creation/date", "maintenancehistory/maintenanceevent/eventdatetime"],
    ),
];

impl IsadElement {
    /// The name in English, which also labels the element's notes in a record.
    pub fn name(self) -> &'static str {
        CROSSWALK[self as usize].0
    }

    /// The element that an EAD element stands for.
    pub(crate) fn of(name: &str) -> Option<Self> {
        CROSSWALK
            .iter()
            .position(|(_, names, _)| names.contains(&name))
            .map(|index| Self::ALL[index])
    }

    /// The EAD elements that stand for it, the commonest first.
    pub(crate) fn ead_names(self) -> impl Iterator<Item = &'static str> {
        let (_, names, header) = CROSSWALK[self as usize];
        names.iter().chain(header).copied()
    }
}

impl<'a> Unit<'a> {
    /// The unit's own EAD elements for an element of ISAD(G); for the highest unit, the
    /// header's too.
    pub(crate) fn isad_elements(self, wanted: IsadElement) -> Vec<Element<'a>> {
        let (_, names, header_paths) = CROSSWALK[wanted as usize];
        let mut found = Vec::new();
        self.visit(&mut |element| {
            let name = element.name();
            if wanted == IsadElement::DateOfDescription && name == "processinfo" {
                found.extend(element.descendants().filter(|inner| inner.name() == "date"));
                return false;
            }
            found.extend(names.contains(&name).then_some(element));
            !names.contains(&name)
                && matches!(
                    name,
                    "did" | "descgrp" | "unittitle" | "scopecontent" | "custodhist" | "physdescset"
                )
        });
        let header = self.document.header().filter(|_| self.is_whole());
        found.extend(
            header
                .into_iter()
                .flat_map(|header| header_paths.iter().flat_map(move |path| header.select(path))),
        );
        found
    }

    /// The text that the unit itself has for an element of ISAD(G), by the standard crosswalk.
    /// Nothing is inherited, and internal text is included.
    ///
    /// ```
    /// use dri_core::{MetadataStandard, xml};
    /// use dri_ead::{Ead, IsadElement};
    ///
    /// let xml = xml::Document::parse("<ead><archdesc level='fonds'><bioghist><p>Built in 1900.</p></bioghist></archdesc></ead>")?;
    /// assert_eq!(Ead::new().parse(xml).top().isad(IsadElement::History), ["Built in 1900."]);
    /// # Ok::<(), dri_core::Error>(())
    /// ```
    pub fn isad(self, element: IsadElement) -> Vec<String> {
        if element == IsadElement::Level {
            return filled(self.element(), "otherlevel")
                .or(filled(self.element(), "level"))
                .into_iter()
                .map(Into::into)
                .collect();
        }
        let layout = if element <= IsadElement::Creator { Layout::Line } else { Layout::Prose };
        let coded = |found: Element<'a>| {
            found.descendants().find_map(|inner| {
                ["normal", "langcode", "standarddate", "standarddatetime"]
                    .iter()
                    .find_map(|name| filled(inner, name))
            })
        };
        let text_of = |found: Element<'a>| {
            texts(found, layout, true).next().map(|text| text.value).or_else(|| {
                coded(found)
                    .or(found.descendants().find_map(|link| self.document.address(link)))
                    .map(Into::into)
            })
        };
        self.isad_elements(element).into_iter().filter_map(text_of).collect()
    }
}
