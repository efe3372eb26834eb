//! The rules of the family `sheet`, which run under every profile.

dri_core::rules! {
    pub(super) UNKNOWN_COLUMN = "sheet/unknown-column", Warning,
        asks: "Every column with values has a header that names an element. Other columns are not read.",
        source: "DRI's ingest template",
        help: "head the column with an element such as dc:title, dcterms:created or marcrel:pht";
    pub(super) NO_HEADER = "sheet/no-header", Warning,
        asks: "A sheet with values has a row of headers. Other sheets are not read.",
        source: "DRI's ingest template",
        help: "if the sheet holds records, head its columns with elements such as dc:title";
    pub(super) ROW = "sheet/row", Error,
        asks: "A row has no value beyond the last header, and its quotation marks are closed.",
        source: "RFC 4180",
        help: "put quotation marks around a cell that holds the separator, and double any inside it";
    pub(super) CELL = "sheet/cell", Error,
        asks: "A cell holds a value, not a formula's error.",
        source: "Spreadsheets",
        help: "mend the formula, or type the value";
    pub(super) CHANGED = "sheet/changed-by-spreadsheet", Warning,
        asks: "An identifier or file name has not been turned into a date or a rounded number.",
        source: "Spreadsheets",
        help: "format the column as text, and type the value again";
    pub(super) ENCODING = "sheet/encoding", Warning,
        asks: "A CSV file is in Unicode. Other bytes are read as Windows-1252, which the file cannot confirm.",
        source: "Spreadsheets",
        help: "check the accented letters, or save the file as CSV UTF-8";
}
