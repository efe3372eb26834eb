//! Findings as text for a terminal. Repeats are counted, so that a large batch stays readable.

use std::collections::HashMap;
use std::io::{self, Write};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use dri_metadata::report::Summary;
use dri_metadata::{Entry, Field, Finding, Severity};

use crate::terminal::harmless;

/// How many findings of one rule and field are printed.
const MOST_ERRORS: usize = 50;
const MOST_OTHERS: usize = 3;

pub struct TextReport<W> {
    out: W,
    renderer: Renderer,
    printed: HashMap<(&'static str, Option<Field>, Severity), usize>,
    hint: &'static str,
    pub summary: Summary,
}

pub fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl<W: Write> TextReport<W> {
    /// `hint` says where to find the findings that are only counted.
    pub fn new(out: W, colour: anstream::ColorChoice, hint: &'static str) -> Self {
        let renderer = if colour == anstream::ColorChoice::Never {
            Renderer::plain()
        } else {
            Renderer::styled()
        };
        Self { out, renderer, printed: HashMap::new(), hint, summary: Summary::default() }
    }

    pub fn add(&mut self, mut entry: Entry) -> io::Result<()> {
        self.summary.add(&entry);
        entry.withhold_internal();
        for finding in &entry.findings {
            let printed = self
                .printed
                .entry((finding.rule.id(), finding.field, finding.severity))
                .or_default();
            *printed += 1;
            if *printed <= if finding.is_error() { MOST_ERRORS } else { MOST_OTHERS } {
                writeln!(self.out, "{}\n", render(&self.renderer, &entry, finding))?;
            }
        }
        Ok(())
    }

    /// Prints the tally of each rule, and a last line.
    pub fn finish(mut self, last_line: impl FnOnce(&Summary) -> String) -> io::Result<Summary> {
        let tallies = self.summary.tallies();
        let width = tallies.iter().map(|tally| tally.count.to_string().len()).max().unwrap_or(0);
        for tally in &tallies {
            let field = tally.field.map(|field| format!(" ({field})")).unwrap_or_default();
            writeln!(
                self.out,
                "{:>width$}  {:<7}  {}{field}",
                tally.count,
                tally.severity,
                tally.rule.id()
            )?;
        }
        let most = |severity| if severity == Severity::Error { MOST_ERRORS } else { MOST_OTHERS };
        let counted_only: usize = self
            .printed
            .iter()
            .map(|(&(.., severity), count)| count.saturating_sub(most(severity)))
            .sum();
        if counted_only > 0 {
            writeln!(
                self.out,
                "{} of these are repeats that are counted but not printed{}",
                counted_only, self.hint
            )?;
        }
        let last_line = last_line(&self.summary);
        if !last_line.is_empty() {
            writeln!(self.out, "{}{last_line}", if tallies.is_empty() { "" } else { "\n" })?;
        }
        self.out.flush()?;
        Ok(self.summary)
    }
}

fn render(renderer: &Renderer, entry: &Entry, finding: &Finding) -> String {
    let level = match finding.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        _ => Level::INFO,
    };
    let mut group =
        Group::with_title(level.primary_title(harmless(&finding.message)).id(finding.rule.id()));
    let mut gutter = 1;
    if let Some((excerpt, line)) = entry.excerpt(finding).zip(finding.location.line) {
        gutter = line.to_string().len();
        let [before, inside, after] = [
            &excerpt.text[..excerpt.span.start],
            &excerpt.text[excerpt.span.clone()],
            &excerpt.text[excerpt.span.end..],
        ]
        .map(harmless);
        let span = before.len()..before.len() + inside.len();
        group = group.element(
            Snippet::source([before, inside, after].concat())
                .line_start(line as usize)
                .annotation(AnnotationKind::Primary.span(span)),
        );
    }
    if !finding.help.is_empty() {
        group = group.element(Level::HELP.message(harmless(&finding.help)));
    }
    // The renderer would count the column in the excerpt, which may be only part of its line.
    let rendered = renderer.render(&[group]);
    let (title, rest) = rendered.split_once('\n').unwrap_or((&rendered, ""));
    format!("{title}\n{:gutter$}--> {}\n{rest}", "", harmless(&place_of(entry, finding)))
        .trim_end()
        .to_owned()
}

fn place_of(entry: &Entry, finding: &Finding) -> String {
    let (file, place) = (entry.file(), &finding.location);
    if let (Some(line), None) = (place.line, place.row) {
        return format!("{file}:{line}:{}", place.column.unwrap_or(1));
    }
    let record = entry.index.filter(|_| place.row.is_none()).map(|at| format!("record {}", at + 1));
    let parts = [file.to_owned(), record.unwrap_or_default(), place.to_string()];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
}
