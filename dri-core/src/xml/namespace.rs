//! The namespaces of XML itself, and slips in writing a namespace.

/// The namespace of `xml:lang`.
pub const XML: &str = "http://www.w3.org/XML/1998/namespace";
/// The namespace of `xsi:schemaLocation`.
pub const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";
/// The namespace of `xlink:href`.
pub const XLINK: &str = "http://www.w3.org/1999/xlink";

/// Whether a namespace is the wanted one but for case, scheme, `www`, a final slash or a letter
/// or two.
pub fn resembles(found: &str, wanted: &str) -> bool {
    fn bare(uri: &str) -> &str {
        let rest = uri.trim().split_once("://").map_or(uri.trim(), |(_, rest)| rest);
        rest.trim_start_matches("www.").trim_end_matches(['/', '#'])
    }
    let (found, wanted) = (bare(found), bare(wanted));
    // Two slips at most leave one end of the name whole, and the test for that is cheap.
    let shares_an_end = found.get(..4) == wanted.get(..4)
        || found.bytes().rev().take(4).eq(wanted.bytes().rev().take(4));
    found.eq_ignore_ascii_case(wanted)
        || (found.len().abs_diff(wanted.len()) <= 2
            && shares_an_end
            && strsim::osa_distance(found, wanted) <= 2)
}
