//! Languages, places and vocabularies, each used alone.

use dri_metadata::value::*;

#[test]
fn a_language_in_any_form_becomes_its_bibliographic_code() {
    let forms = [
        ("ga", "gle"),
        ("Gaeilge", "gle"),
        ("IRISH", "gle"),
        ("en_IE", "eng"),
        ("Béarla", "eng"),
        ("fra", "fre"),
        ("cy-GB", "wel"),
        ("cel", "cel"),
        ("sga", "sga"),
    ];
    for (text, code) in forms {
        assert_eq!(
            text.parse::<LanguageCode>().map(LanguageCode::as_str).ok(),
            Some(code),
            "{text}"
        );
    }
    let french: LanguageCode = "fr".parse().unwrap();
    assert_eq!((french.name_en(), french.name_ga()), ("French", Some("Fraincis")));
    assert!("Boatish".parse::<LanguageCode>().is_err());
}

#[test]
fn points_and_boxes_are_checked_for_range() {
    let point: Point = "name=Quay; east=-9.3; north=53.2".parse().unwrap();
    assert_eq!((point.lat, point.lon), (53.2, -9.3));
    assert_eq!("east=-9.3; north=95".parse::<Point>(), Err(GeometryError::OutOfRange));
    assert!(matches!("east=-9.3".parse::<Point>(), Err(GeometryError::Incomplete(_))));
    let bounds = |north| {
        format!("northlimit={north}; southlimit=51.4; eastlimit=-5.4; westlimit=-10.6")
            .parse::<BoundingBox>()
    };
    assert_eq!((bounds(55.4).unwrap().west, bounds(50.0).is_err()), (-10.6, true));
}

#[test]
fn both_irish_grids_put_their_true_origin_near_53_5_north_8_west() {
    // The Irish Grid has its own datum, which shifts the origin by some 60 metres.
    for (grid, east, north, within) in
        [("ITM", 600_000, 750_000, 1e-7), ("Irish Grid", 200_000, 250_000, 1e-3)]
    {
        let point: Point =
            format!("east={east}; north={north}; projection={grid}").parse().unwrap();
        assert!((point.lat - 53.5).abs() < within && (point.lon + 8.0).abs() < within, "{point:?}");
    }
    assert!("east=600000; north=750000".parse::<Point>().is_err());
}

#[test]
fn gazetteer_addresses_give_their_number() {
    let addresses = [
        ("http://data.logainm.ie/place/1375542", Gazetteer::Logainm, 1_375_542),
        ("https://sws.geonames.org/2964180/", Gazetteer::GeoNames, 2_964_180),
        ("http://id.worldcat.org/fast/1205427", Gazetteer::Fast, 1_205_427),
    ];
    for (address, gazetteer, number) in addresses {
        let uri: PlaceUri = address.parse().unwrap();
        assert_eq!((uri.gazetteer(), uri.number()), (gazetteer, number));
    }
}

#[test]
fn a_relator_is_known_by_code_label_or_address() {
    for text in ["pht", "Photographer", "http://id.loc.gov/vocabulary/relators/pht"] {
        assert_eq!(text.parse::<Relator>().unwrap().as_str(), "pht");
    }
    assert_eq!("photografer".parse::<Relator>().unwrap_err().suggestion(), Some("Photographer"));
}

#[test]
fn types_countries_and_repository_codes() {
    assert_eq!("still image".parse::<DcmiType>().ok(), Some(DcmiType::StillImage));
    assert_eq!("ie".parse::<Country>().unwrap().name_en(), "Ireland");
    assert!("IE 0625".parse::<RepositoryCode>().unwrap().is_archon());
    assert!(RepositoryCode::is_valid("IE-DuEX") && !RepositoryCode::is_valid("our archive"));
}

#[test]
fn a_letter_beyond_ascii_counts_as_one_slip() {
    assert_eq!("Teþt".parse::<DcmiType>().unwrap_err().suggestion(), Some("Text"));
}
