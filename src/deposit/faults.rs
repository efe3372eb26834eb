//! The rules of the family `deposit`, which run when assets are given and when packing.

dri_core::rules! {
    pub(crate) NO_FILE = "deposit/no-file", Warning,
        asks: "Each object has a digital file.",
        source: "DRI guidelines, Ingesting into the Repository",
        help: "name the file after the record: object1.tif for object1.xml, or object1_001.tif, object1_002.tif";
    pub(crate) NO_RECORD = "deposit/no-record", Warning,
        asks: "Each digital file belongs to a record.",
        source: "DRI guidelines, Ingesting into the Repository",
        help: "name the file after its record, or take it out of the folder";
    pub(crate) NAME_NOT_MATCHED = "deposit/name-not-matched", Error,
        asks: "A file is named as DRI's software matches it: X.tif, X_1.tif, X-1.tif or X/anything.tif for X.xml. The guidelines allow any suffix, but the software needs a digit first.",
        source: "DRI's software, batches",
        help: "start the suffix with a digit, or put the file in a folder named after the record; dri pack does this";
    pub(crate) CLAIMED_TWICE = "deposit/claimed-twice", Error,
        asks: "A file belongs to one record: X_1.tif would go to both X.xml and X_1.xml.",
        source: "DRI's software, batches",
        help: "rename one of the records with its files, or put the file in a folder named after its record";
    pub(crate) CASE = "deposit/case", Error,
        asks: "No two names of records or files differ only in case.",
        source: "DRI's software, batches",
        help: "spell the names alike where they belong together, and differently where they do not";
    pub(crate) DUPLICATE_IDENTIFIER = "deposit/duplicate-identifier", Error,
        asks: "No two records in a batch have one identifier.",
        source: "DRI's software, relations",
        help: "give each record an identifier of its own";
    pub(crate) RELATION_TO_NOTHING = "deposit/relation-to-nothing", Warning,
        asks: "A relation that gives an identifier names a record in the batch.",
        source: "DRI's software, relations",
        help: "mend the identifier, unless the other record is in the collection in DRI already";
    pub(crate) LEFT_OUT = "deposit/left-out", Error,
        asks: "After the repairs that need no judgement, a record passes dri and dri-ingest and nothing of it is lost.",
        source: "Packing",
        help: "mend the other errors in the source, and pack again";
    pub(crate) PACKED = "deposit/packed", Info,
        asks: "The record is in the deposit, under the name that the finding gives.",
        source: "Packing",
        help: "nothing need change";
}
