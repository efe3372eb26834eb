//! Mapping finding aids.

use dri_metadata::ead::{Document, IsadElement, ReferenceCode};
use dri_metadata::{Field, Kind, Reader};

use crate::common::*;

#[test]
fn units_come_parents_first_with_their_kind() {
    let read = records(EAD);
    let tree: Vec<_> =
        read.iter().map(|unit| (unit.id.as_deref(), unit.parent.as_deref(), unit.kind)).collect();
    let wanted = [
        (Some("CHB"), None, Kind::Collection),
        (Some("CHB/1"), Some("CHB"), Kind::Subcollection),
        (Some("CHB/1/1"), Some("CHB/1"), Kind::Object),
    ];
    assert_eq!(tree, wanted);
}

#[test]
fn an_item_inherits_creator_rights_and_language_but_not_type() {
    let item = &records(EAD)[2];
    assert!(item.creators[0].inherited && item.rights[0].inherited && item.languages[0].inherited);
    assert!(item.types.is_empty() && !item.dates[0].inherited);
    assert_eq!(item.values(Field::Place), ["An Spidéal"]);
}

#[test]
fn null_meets_the_obligation_and_gives_no_value() {
    let input = EAD.swap("corpname", "<name>NULL</name>");
    let top = record(&input);
    assert_eq!(
        (top.creators.len(), top.withheld, errors("dri", input).len()),
        (0, vec![Field::Creator], 0)
    );
}

#[test]
fn an_entityref_gives_the_entitys_address() {
    let subset = " [<!NOTATION tiff SYSTEM 'tiff'><!ENTITY plan SYSTEM 'plan.tif' NDATA tiff>]";
    let read = records(dtd_ead(subset).before("</c02>", "<dao entityref='plan'/>"));
    assert_eq!(read[2].values(Field::Asset), ["plan.tif"]);
}

#[test]
fn all_26_isad_elements_reach_the_view_and_the_record() {
    let names = "custodhist acqinfo appraisal accruals accessrestrict phystech otherfindaid originalsloc altformavail bibliography odd";
    let notes: String =
        names.split(' ').map(|name| format!("<{name}><p>About {name}.</p></{name}>")).collect();
    let entries = read(&Reader::new(), EAD.before("<dsc>", &notes));
    let top = entries[0].document::<Document>().unwrap().top();
    let whole = serde_json::to_string(&entries[0].record).unwrap();
    assert_eq!(IsadElement::ALL.len(), 26);
    for &element in IsadElement::ALL {
        let texts = top.isad(element);
        assert!(!texts.is_empty(), "{element}");
        assert!(element == IsadElement::Extent || whole.contains(&texts[0]), "{texts:?}");
    }
}

#[test]
fn a_reference_code_has_parts_and_a_corrected_form() {
    let code: ReferenceCode = "IE SAMPLE CHB/1/iv".parse().unwrap();
    assert_eq!((code.country().unwrap().as_str(), code.repository()), ("IE", Some("SAMPLE")));
    assert_eq!(code.corrected().levels(), ["CHB", "1", "4"]);
    assert!(code.is_within(&"IE SAMPLE CHB/1".parse().unwrap()));
}

#[test]
fn ead3_and_a_lone_component_are_read() {
    let ead3 = "<ead xmlns='http://ead3.archivists.org/schema/'><control/><archdesc level='fonds'><did>
        <origination><corpname><part>Sample Board</part></corpname></origination>
        <unitdatestructured><daterange><fromdate standarddate='1884'/><todate standarddate='1961'/></daterange></unitdatestructured>
        </did></archdesc></ead>";
    assert_eq!(
        (ranges(&record(ead3)), record(ead3).creators[0].value.as_str()),
        (vec!["1884/1961".into()], "Sample Board")
    );
    assert_eq!(
        record("<c level='item'><did><unittitle>Plan</unittitle></did></c>").kind,
        Kind::Object
    );
}

#[test]
fn a_schema_slip_gives_one_finding_with_the_nearest_spelling() {
    let found = findings("", EAD.replace("userestrict", "userrestrict"));
    assert_eq!(found.len(), 1);
    assert!(
        found[0].help.contains("userestrict") && found[0].location.line == Some(30),
        "{found:?}"
    );
}

#[test]
fn a_bad_normal_is_both_a_dri_and_a_schema_error() {
    let found = errors("dri", EAD.with("1911-05-09", "May 1911"));
    assert!(
        found.contains(&"schema/value".into()) && found.contains(&"dri/normal:date".into()),
        "{found:?}"
    );
}

#[test]
fn words_do_not_run_on_from_an_address_line() {
    let top =
        record(EAD.before(
            "</did>",
            "<repository><addressline>The Quay</addressline>Archives</repository>",
        ));
    assert!(top.values(Field::Note).contains(&"The Quay Archives"));
}

#[test]
fn a_role_may_carry_its_code_in_brackets() {
    assert_eq!(
        record(EAD.with("\"creator\"", "\"Collector (col)\"")).creators[0].roles[0].as_str(),
        "col"
    );
}
