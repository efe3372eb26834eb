//! `dri rules`

use std::io::Write;

use dri_metadata::Error;

use crate::arguments::Rules;
use crate::terminal::{Status, stdout};

pub fn run(arguments: &Rules) -> Result<Status, Error> {
    let mut out = stdout();
    if let Some(rule) = arguments.rule {
        writeln!(
            out,
            "{} ({})\n\n{}\n\nTo mend: {}\nSource:  {}",
            rule.id(),
            rule.severity(),
            rule.asks(),
            rule.help(),
            rule.source()
        )?;
    } else {
        let rules = dri_metadata::rules();
        let width = rules.iter().map(|rule| rule.id().len()).max().unwrap_or(0);
        rules.iter().try_for_each(|rule| {
            writeln!(out, "{:<width$}  {:<7}  {}", rule.id(), rule.severity(), rule.asks())
        })?;
    }
    out.flush()?;
    Ok(Status::Clean)
}
