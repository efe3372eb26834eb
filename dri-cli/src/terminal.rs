//! Standard error, progress and the exit status.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::time::{Duration, Instant};

use dri_metadata::{Batch, Outcome};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// A run shorter than this shows no bar.
const PATIENCE: Duration = Duration::from_millis(500);

#[derive(Clone, Copy)]
pub enum Status {
    Clean = 0,
    Errors = 1,
    Failed = 2,
}

/// A character that a terminal would obey, or that reorders text, as one that it only shows.
pub fn harmless_char(c: char) -> char {
    match c {
        '\t' | '\n' | '\r' => ' ',
        '\0'..='\u{1f}' => char::from_u32(0x2400 + u32::from(c)).unwrap_or(c),
        '\u{7f}'..='\u{9f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
            char::REPLACEMENT_CHARACTER
        }
        _ => c,
    }
}

pub fn harmless(text: &str) -> String {
    text.chars().map(harmless_char).collect()
}

/// A line on standard error, where a failure to write is no reason to stop.
pub fn note(text: &str) {
    _ = writeln!(io::stderr(), "{}", harmless(text));
}

pub fn stdout() -> BufWriter<io::Stdout> {
    BufWriter::with_capacity(256 * 1024, io::stdout())
}

/// Shows a bar on a terminal once the run proves long. It goes when the batch is done.
pub fn with_progress(batch: Batch, prints_as_it_goes: bool) -> Batch {
    // Results that scroll by on the same terminal show progress themselves, and would tear a bar.
    if !io::stderr().is_terminal() || (prints_as_it_goes && io::stdout().is_terminal()) {
        return batch;
    }
    let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes} {eta}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let (bar, started) = (ProgressBar::hidden().with_style(style), Instant::now());
    batch.progress(move |done, total| {
        bar.set_length(total.max(done));
        bar.set_position(done);
        if bar.is_hidden() && started.elapsed() > PATIENCE {
            bar.set_draw_target(ProgressDrawTarget::stderr());
        }
    })
}

/// Says what was not read, and gives the exit status.
pub fn conclude(outcome: &Outcome, has_errors: bool) -> Status {
    if let Some(first) = outcome.skipped.first() {
        let others = if outcome.skipped.len() > 1 {
            format!(" and {} more", outcome.skipped.len() - 1)
        } else {
            String::new()
        };
        note(&format!("note: passed over as not metadata: {}{others}", first.display()));
    }
    outcome.failures.iter().for_each(|failure| note(&format!("error: {failure}")));
    match (outcome.failures.is_empty(), has_errors) {
        (false, _) => Status::Failed,
        (_, true) => Status::Errors,
        _ => Status::Clean,
    }
}
