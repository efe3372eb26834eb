//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use dri_metadata::{Batch, Format, Reader, Rule};

/// Check, convert and pack metadata for the Digital Repository of Ireland.
#[derive(Parser)]
#[command(
    name = "dri",
    version,
    after_help = "Exit status: 0 no errors; 1 an error finding, or a record lost in converting; 2 a wrong call or a failure to read or write."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Say what must change for DRI to take the records
    Check(Check),
    /// Write the records in another format
    Convert(Convert),
    /// Prepare a deposit: one file a record, with its digital files, a report and a manifest
    Pack(Pack),
    /// List the rules, or explain one
    Rules(Rules),
}

#[derive(Args)]
pub struct Inputs {
    /// Threads to use [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Files, folders, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

impl Inputs {
    pub fn batch(self, reader: Reader, assets: Option<PathBuf>) -> Batch {
        let batch = assets
            .into_iter()
            .fold(Batch::new(reader).jobs(self.jobs.map_or(0, usize::from)), Batch::assets);
        self.paths.into_iter().fold(batch, |batch, path| {
            if path.as_os_str() == "-" {
                batch.stream("-", std::io::stdin())
            } else {
                batch.path(path)
            }
        })
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Report {
    /// Findings with their source, and a summary
    Text,
    /// One line for each record
    Json,
    /// One row for each finding
    Csv,
    /// One page, for reading in a browser
    Html,
}

#[derive(Args)]
pub struct Check {
    /// dri, dri-ingest, igad, ivrla or the path of a TOML file; before a deposit use dri,dri-ingest
    #[arg(long, value_name = "P[,P]", value_delimiter = ',', default_value = "dri")]
    pub profile: Vec<String>,
    /// How to report
    #[arg(long, value_enum, default_value = "text")]
    pub format: Report,
    /// Switch a rule off
    #[arg(long, value_name = "RULE", value_delimiter = ',', value_parser = dri_metadata::rule)]
    pub ignore: Vec<&'static Rule>,
    /// Match the records against this folder of digital files
    #[arg(long, value_name = "DIR")]
    pub assets: Option<PathBuf>,
    /// Report names that this MADS file lists as variants
    #[arg(long, value_name = "FILE")]
    pub authorities: Vec<PathBuf>,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Convert {
    /// json, qdc, oai-dc, mods, marcxml or csv
    #[arg(long, value_name = "FORMAT")]
    pub to: Format,
    /// Write one file for each record into this folder
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Pack {
    /// A new or empty folder for the deposit
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// The folder of digital files
    #[arg(long, value_name = "DIR")]
    pub assets: Option<PathBuf>,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Args)]
pub struct Rules {
    /// A rule's id, such as dri/missing
    #[arg(value_parser = dri_metadata::rule)]
    pub rule: Option<&'static Rule>,
}
