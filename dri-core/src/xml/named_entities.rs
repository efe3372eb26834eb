//! The named characters of HTML and of the ISO sets that the EAD DTD declares.

use once_cell::sync::Lazy;
use rustc_hash::FxHashMap;

/// ISOgrk1 and ISOgrk2, which HTML left out. Each name ends in `gr`.
const GREEK: &str = "aα bβ gγ dδ eε zζ eeη thθ iι kκ lλ mμ nν xξ oο pπ rρ sfς sσ tτ uυ phφ khχ psψ ohω \
    AΑ BΒ GΓ DΔ EΕ ZΖ EEΗ THΘ IΙ KΚ LΛ MΜ NΝ XΞ OΟ PΠ RΡ SΣ TΤ UΥ PHΦ KHΧ PSΨ OHΩ \
    aacά eacέ eeacή iacί idiϊ idiaΐ oacό uacύ udiϋ udiaΰ ohacώ AacΆ EacΈ EEacΉ IacΊ IdiΪ OacΌ UacΎ UdiΫ OHacΏ";

static HTML: Lazy<FxHashMap<&str, &str>> = Lazy::new(|| {
    let named = |entity: &entities::Entity| {
        Some((entity.entity.strip_prefix('&')?.strip_suffix(';')?, entity.characters))
    };
    entities::ENTITIES.iter().filter_map(named).collect()
});

/// The characters that a name such as `eacute` stands for.
pub fn characters(name: &str) -> Option<&'static str> {
    HTML.get(name).copied().or_else(|| {
        let stem = name.strip_suffix("gr")?;
        GREEK.split(' ').find_map(|pair| {
            pair.strip_prefix(stem).filter(|letter| letter.starts_with(|c: char| !c.is_ascii()))
        })
    })
}
