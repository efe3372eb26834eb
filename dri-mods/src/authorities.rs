//! MADS authority files: authorised names and their variants.

use std::collections::HashMap;

use dri_core::support::{fold, quoted};
use dri_core::{Field, Findings, Record};

use crate::document::Document;
use crate::ivrla::{Verdicts, check_row};
use crate::ivrla_tables::AUTHORITY;
use crate::names::name;

dri_core::rules! {
    ENTRY = "ivrla/authority-entry", Error,
        asks: "An entry of a MADS file has one authorised name with its type and source, and each variant has a name and a type. This runs on any MADS file.",
        source: "IVRLA guidelines, Appendix III",
        help: "add or change what the finding names",
        under_any_profile();
    VARIANT = "ivrla/variant-name", Warning,
        asks: "A record uses the authorised form of a name. This runs whenever an authority file is given.",
        source: "IVRLA guidelines, Appendix III",
        help: "use the authorised form",
        under_any_profile();
}

pub(crate) fn check_entry(document: &Document, findings: &mut Findings) {
    let verdicts = Verdicts { missing: &ENTRY, repeated: &ENTRY, attribute: &ENTRY };
    AUTHORITY
        .iter()
        .for_each(|row| check_row(document.root(), row, "the MADS entry", &verdicts, findings));
}

/// The authorised names of one or more MADS files, by their variants.
///
/// ```
/// use dri_core::{Entries, Profile};
/// use dri_mods::{Authorities, Mods};
///
/// let mads = r#"<mads xmlns="http://www.loc.gov/mads/v2">
///   <authority><name><namePart>Example Harbour Board</namePart></name></authority>
///   <variant type="acronym"><name><namePart>E.H.B.</namePart></name></variant>
/// </mads>"#;
/// let mut authorities = Authorities::default();
/// for entry in Entries::new(Mods::new(), mads.as_bytes(), &Profile::ivrla()) {
///     authorities.extend(entry?.document());
/// }
/// assert_eq!(authorities.authorised_form("EHB"), Some("Example Harbour Board"));
/// let profile = Profile::ivrla().check(move |record, findings| authorities.check(record, findings));
/// # Ok::<(), dri_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Authorities {
    /// An authorised name stands for itself, even if it is also another's variant.
    names: HashMap<String, Option<String>>,
}

/// Case, accents and punctuation make no difference to who is meant.
fn key(name: &str) -> String {
    fold(name).chars().filter(|c| c.is_alphanumeric()).collect()
}

impl Authorities {
    /// The authorised form of a name that is a variant.
    pub fn authorised_form(&self, variant: &str) -> Option<&str> {
        self.names.get(&key(variant))?.as_deref()
    }

    /// Reports each creator, contributor and named subject that is a variant.
    pub fn check(&self, record: &Record, findings: &mut Findings) {
        let named_subjects = record
            .subjects
            .iter()
            .filter(|subject| subject.kind.is_some())
            .map(|subject| (Field::Subject, &subject.value, subject.origin));
        let agents =
            [(Field::Creator, &record.creators), (Field::Contributor, &record.contributors)];
        let agents = agents.into_iter().flat_map(|(field, agents)| {
            agents
                .iter()
                .filter(|agent| !agent.inherited)
                .map(move |agent| (field, &agent.value, agent.origin))
        });
        for (field, name, origin) in agents.chain(named_subjects).filter(|_| !self.names.is_empty())
        {
            if let Some(authorised) = self.authorised_form(name) {
                findings
                    .add(
                        &VARIANT,
                        origin,
                        format!("{} is a variant of a name in the authority file", quoted(name)),
                    )
                    .about(field)
                    .advise(format!("write {authorised}"));
            }
        }
    }
}

impl<'a> Extend<&'a Document> for Authorities {
    /// Adds MADS entries. MODS records are passed over.
    fn extend<T: IntoIterator<Item = &'a Document>>(&mut self, documents: T) {
        for root in
            documents.into_iter().filter(|document| document.is_authority()).map(Document::root)
        {
            let Some(authorised) = root.select("authority/name").into_iter().find_map(name) else {
                continue;
            };
            for variant in root.select("variant/name").into_iter().filter_map(name) {
                self.names
                    .entry(key(&variant.value))
                    .or_insert_with(|| Some(authorised.value.clone()));
            }
            self.names.insert(key(&authorised.value), None);
        }
    }
}
