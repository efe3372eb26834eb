//! The command's output and exit codes.

use std::io::Read;
use std::process::Stdio;

use assert_cmd::Command;

const DRI: &str = env!("CARGO_BIN_EXE_dri");
const FIT: &str = r#"<mods xmlns="http://www.loc.gov/mods/v3">
  <titleInfo><title>Slip</title></titleInfo>
  <name>
    <namePart>Sample Studio</namePart>
    <role><roleTerm type="code" authority="marcrelator">cre</roleTerm></role>
  </name>
  <genre>print</genre><abstract>The slip.</abstract>
  <originInfo><dateCreated>1936</dateCreated></originInfo>
  <identifier type="local">PH-15</identifier>
  <accessCondition>Free</accessCondition>
</mods>"#;

fn unfit() -> String {
    FIT.replace("<accessCondition>Free</accessCondition>", "")
}

/// The exit code, standard output and standard error.
fn dri(arguments: &str, input: &str) -> (i32, String, String) {
    let done = Command::new(DRI).args(arguments.split(' ')).write_stdin(input).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (done.status.code().unwrap(), text(done.stdout), text(done.stderr))
}

#[test]
fn text_shows_the_source_and_a_summary() {
    let (code, out, _) = dri("check --ignore dri/recommended -", &unfit());
    let lines: Vec<_> = out.lines().filter(|line| !line.contains("help:")).collect();
    let wanted = [
        r#"error[dri/missing]: "Slip" (PH-15) has no rights statement"#,
        " --> -:1:1",
        "  |",
        r#"1 | <mods xmlns="http://www.loc.gov/mods/v3">"#,
        "  | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^",
        "  |",
        "",
        "1  error    dri/missing (rights)",
        "",
        "0 of 1 record ready: 1 error, 0 warnings",
    ];
    assert_eq!((code, lines), (1, wanted.into()));
}

#[test]
fn json_has_one_line_a_record() {
    let (_, out, _) = dri("check --format json -", &format!("<all>{FIT}{}</all>", unfit()));
    let lines: Vec<serde_json::Value> =
        out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!((&lines[0]["compliant"], &lines[1]["index"]), (&true.into(), &1.into()));
    assert_eq!(lines[1]["findings"][0]["field"], "rights");
}

#[test]
fn exit_codes() {
    let calls = [
        ("check -", FIT, 0),
        ("check --format csv -", &unfit(), 1),
        ("check --profile dri,dri-ingest -", FIT, 1),
        ("check --profile drl -", FIT, 2),
        ("check no-such-file.xml", "", 2),
        ("convert --to qdc -", &unfit(), 0),
        ("convert --to json -", "<html/>", 1),
        ("rules dri/missing", "", 0),
        ("rules dri/mising", "", 2),
    ];
    for (arguments, input, code) in calls {
        assert_eq!(dri(arguments, input).0, code, "{arguments}");
    }
}

#[test]
fn repeated_warnings_are_counted() {
    let (_, out, _) = dri("check -", &format!("<all>{}</all>", FIT.repeat(500)));
    assert!(out.contains("500  warning  dri/recommended (subject)") && out.lines().count() < 200);
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let (_, out, _) = dri("check -", &unfit().replace("Slip", "\u{1b}[2JSlip\u{9b}"));
    assert!(out.contains("Slip") && !out.contains(['\u{1b}', '\u{9b}']), "{out}");
}

#[test]
fn pack_writes_a_deposit_that_passes() {
    let out = tempfile::tempdir().unwrap();
    Command::new(DRI)
        .args(["pack", "-", "--out"])
        .arg(out.path())
        .write_stdin(FIT)
        .assert()
        .success();
    let check = ["check", "--profile", "dri,dri-ingest"];
    Command::new(DRI).args(check).arg(out.path().join("metadata/PH-15.xml")).assert().success();
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.xml"), format!("<all>{}</all>", FIT.repeat(3000)))
        .unwrap();
    let mut command = std::process::Command::new(DRI);
    command.args(["check", "--format", "json"]).arg(folder.path());
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    let done = child.wait_with_output().unwrap();
    assert_eq!((done.status.code(), done.stderr), (Some(0), Vec::new()));
}
