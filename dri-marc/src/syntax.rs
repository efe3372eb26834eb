//! The rules of the family `marc`, for binary and mnemonic syntax. They run under every profile.

dri_core::rules! {
    pub(crate) NOT_BIBLIOGRAPHIC = "marc/not-bibliographic", Error,
        asks: "A MARC record is bibliographic, not an authority, holdings or classification record.",
        source: "MARC 21, Leader/06",
        help: "leave this record out of the deposit";
    pub(crate) LENGTH = "marc/length", Warning,
        asks: "The lengths and offsets of a binary record are right. Where they are not, it is read by its terminators.",
        source: "ISO 2709",
        help: "export the record again; it was probably edited or re-encoded as text";
    pub(crate) STRUCTURE = "marc/structure", Error,
        asks: "A record has a leader, and each field has a tag, indicators and subfield codes where they belong.",
        source: "ISO 2709; MARCMaker",
        help: "mend the field in the catalogue, or export the record again";
    pub(crate) MISLABELLED = "marc/mislabelled", Warning,
        asks: "Leader/09 names the character set that the record is in.",
        source: "MARC 21, Leader/09",
        help: "export the records as UTF-8 and check their accented letters; a program can set the character set with Marc::charset";
    pub(crate) CHARACTER = "marc/character", Error,
        asks: "Every byte or mnemonic stands for a character.",
        source: "MARC 21 character sets",
        help: "retype the character in the catalogue, and export as UTF-8";
}

pub(crate) fn no_indicators(tag: &str, start: &str) -> String {
    let start = dri_core::support::quoted(start);
    format!("field {tag} begins with {start}, not with two indicators and then a subfield")
}

/// Whether what follows the indicators without a subfield code is text. One character before a
/// subfield is only a third indicator.
pub(crate) fn is_unmarked_text(length: usize, has_subfields: bool) -> bool {
    length > usize::from(has_subfields)
}
