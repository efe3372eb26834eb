//! The rules for files and their XML, which run under every profile.

crate::rules! {
    pub MALFORMED = "xml/malformed", Error,
        asks: "The XML is well-formed: every element is closed in order, and there is one root.",
        source: "XML 1.0",
        help: "mend the markup at this place; no XML tool will read the file until then";
    pub ESCAPE = "xml/escape", Error,
        asks: "& and < in text are written as &amp; and &lt;, attribute values are in quotation marks, and comments hold no --.",
        source: "XML 1.0",
        help: "write &amp; for & and &lt; for <";
    pub CHARACTER = "xml/character", Error,
        asks: "The text has no control characters, which XML forbids.",
        source: "XML 1.0",
        help: "remove the character";
    pub ENTITY = "xml/undeclared-entity", Error,
        asks: "Every named entity is declared.",
        source: "XML 1.0",
        help: "write the character itself, or declare the entity";
    pub EXTERNAL = "xml/not-loaded", Warning,
        asks: "The record does not depend on an external entity or on defaults in its DOCTYPE, which are never loaded or applied.",
        source: "XML 1.0",
        help: "put the text into the file itself";
    pub PREFIX = "xml/undeclared-prefix", Error,
        asks: "Every namespace prefix is declared.",
        source: "Namespaces in XML",
        help: "declare the prefix on the root element";
    pub DECLARATION = "xml/declaration", Error,
        asks: "An XML declaration is the very first thing in the file.",
        source: "XML 1.0",
        help: "remove everything before <?xml";
    pub ENCODING = "xml/encoding", Error,
        asks: "The bytes of the file are in the encoding that it declares, or in UTF-8 if it declares none.",
        source: "XML 1.0",
        help: "save the file as UTF-8, and check its accented letters";
    pub MISLABELLED = "xml/mislabelled", Warning,
        asks: "The declared encoding agrees with the byte-order mark and with what the bytes evidently are.",
        source: "XML 1.0",
        help: "save the file as UTF-8 and declare encoding=\"UTF-8\"";
    pub NO_RECORDS = "input/no-records", Error,
        asks: "A file holds at least one record in a known standard.",
        source: "Input",
        help: "give a file of EAD, Qualified Dublin Core, MODS or MARC, a spreadsheet, or Record JSON";
    pub UNREADABLE = "input/unreadable", Error,
        asks: "A compressed file, a workbook or a line of Record JSON can be read to its end.",
        source: "Input",
        help: "export or copy the file again";
    pub SKIPPED = "input/skipped", Warning,
        asks: "All the metadata in a file belongs to a record that can be read.",
        source: "Input",
        help: "check whether this part should be a record in a known standard";
    pub LIMIT = "input/limit", Error,
        asks: "The input stays within the limits on nesting, size, entity expansion and inherited text.",
        source: "Limits",
        help: "split or simplify the record; a program can raise the limit with Limits";
    pub HARVEST_ERROR = "input/harvest-error", Error,
        asks: "An OAI-PMH response is not an error message.",
        source: "OAI-PMH 2.0",
        help: "mend the request and harvest again";
    pub DELETED = "input/deleted-records", Info,
        asks: "Records that a harvest marks as deleted are counted, not read.",
        source: "OAI-PMH 2.0",
        help: "nothing need change";
}
