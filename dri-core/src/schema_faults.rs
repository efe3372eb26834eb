//! The rules of the family `schema`, which the splitter reports too.

crate::rules! {
    pub NAMESPACE = "schema/namespace", Error,
        asks: "The elements are in the namespace of their standard.",
        source: "The standard's XML schema",
        help: "declare the namespace that the finding gives";
    pub ELEMENT = "schema/element", Error,
        asks: "An element is one that its parent may hold.",
        source: "The standard's XML schema",
        help: "rename, move or remove the element";
    pub ORDER = "schema/order", Error,
        asks: "Elements stand in the order and number that their parent allows.",
        source: "The standard's XML schema",
        help: "move or remove the element";
    pub CHILD_MISSING = "schema/missing-element", Error,
        asks: "An element has the children that it must.",
        source: "The standard's XML schema",
        help: "add the element, or remove its empty parent";
    pub TEXT = "schema/text", Error,
        asks: "Text stands only in elements that may hold it.",
        source: "The standard's XML schema",
        help: "put the text inside an element that may hold it";
    pub ATTRIBUTE = "schema/attribute", Error,
        asks: "An attribute is one that its element may have.",
        source: "The standard's XML schema",
        help: "rename or remove the attribute";
    pub ATTRIBUTE_MISSING = "schema/missing-attribute", Error,
        asks: "An element has the attributes that it must.",
        source: "The standard's XML schema",
        help: "add the attribute";
    pub VALUE = "schema/value", Error,
        asks: "A value is in its list, or has the form that its type demands.",
        source: "The standard's XML schema",
        help: "use a value of the form that the finding gives";
    pub ID = "schema/id", Error,
        asks: "No two elements have one id, and each reference names an id or a declared entity.",
        source: "The standard's XML schema",
        help: "give each element an id of its own, and refer only to ids that exist";
    pub DANGLING = "schema/dangling-reference", Warning,
        asks: "In a file checked by XSD, each reference names an id. XSD demands it, but the libxml2 that DRI uses does not check.",
        source: "The standard's XML schema",
        help: "refer only to ids that exist";
}
