//! The `dri` command: arguments and printing. The work is the library's.

mod arguments;
mod check;
mod convert;
mod pack;
mod rules;
mod terminal;
mod text;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::Parser;

use crate::arguments::{Arguments, Command};
use crate::terminal::{Status, note};

fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::Check(arguments) => check::run(arguments),
        Command::Convert(arguments) => convert::run(arguments),
        Command::Pack(arguments) => pack::run(arguments),
        Command::Rules(arguments) => rules::run(&arguments),
    };
    let status = result.unwrap_or_else(|error| match error.io_error().map(std::io::Error::kind) {
        // Whoever was reading has all that they wanted.
        Some(ErrorKind::BrokenPipe) => Status::Clean,
        _ => {
            note(&format!("error: {error}"));
            Status::Failed
        }
    });
    ExitCode::from(status as u8)
}
