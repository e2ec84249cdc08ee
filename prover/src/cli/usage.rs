//! Reads the command line, where a question that starts with a minus looks like a flag.

use super::terminal;
use crate::parse;
use crate::review::escape::plain;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{ArgMatches, Command, Parser};
use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;

/// The request. Bad usage, or a call for help, ends the process.
pub fn read<Cli: Parser>() -> Cli {
    let arguments = with_out_spelled(std::env::args_os());
    if let Some(error) = misspelt_flag(Cli::command(), &arguments) {
        exit(error);
    }
    let matches =
        Cli::command().try_get_matches_from(arguments).unwrap_or_else(|error| exit(error));
    if let Some((_, request)) = matches.subcommand() {
        mathematics(request).flat_map(parse::doubts).for_each(|doubt| terminal::say(&doubt));
    }
    Cli::from_arg_matches(&matches).unwrap_or_else(|error| exit(error))
}

/// Writes `-oproof` as `--out=proof`, which is taken for no question. But `-o^3 + 2p^3 = 1` is one.
fn with_out_spelled(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let is_mathematics = |rest: &str| rest.contains(|c| "^ˆ*²³=<>≤≥".contains(c));
    let mut arguments = Vec::from_iter(arguments);
    for argument in arguments.iter_mut().take_while(|argument| *argument != "--") {
        let path = match argument.to_str().and_then(|text| text.strip_prefix("-o")) {
            Some(rest) if rest.starts_with('=') => &rest[1..],
            Some(rest) if !rest.is_empty() && !is_mathematics(rest) => rest,
            _ => continue,
        };
        *argument = format!("--out={path}").into();
    }
    arguments
}

/// The error for an unknown `--flag`, found with `command` made to take no value with a leading minus.
fn misspelt_flag(command: Command, arguments: &[OsString]) -> Option<clap::Error> {
    let strict = command.mut_subcommands(|command| {
        command.mut_args(|argument| argument.allow_hyphen_values(false))
    });
    let masked = arguments.iter().map(|argument| match argument.as_encoded_bytes() {
        [b'-', next, ..] if !b"-ohV".contains(next) => "1".into(),
        _ => argument.clone(),
    });
    let error = strict.try_get_matches_from(masked).err()?;
    let is_flag = error.get(ContextKind::InvalidArg)?.to_string().starts_with("--");
    (error.kind() == ErrorKind::UnknownArgument && is_flag).then_some(error)
}

/// The values that were typed, other than paths.
fn mathematics(request: &ArgMatches) -> impl Iterator<Item = &str> {
    let names = request.ids().map(|id| id.as_str());
    let names = names.filter(|name| request.try_get_many::<PathBuf>(name).is_err());
    names.filter_map(|name| request.get_raw(name)).flatten().filter_map(|value| value.to_str())
}

/// Prints the error with the user's text escaped, so that no argument can pass for a line of output.
fn exit(mut error: clap::Error) -> ! {
    if !error.use_stderr() {
        error.exit();
    }
    let escaped = |(kind, value): (ContextKind, &ContextValue)| match value {
        ContextValue::String(text) => Some((kind, ContextValue::String(plain(text)))),
        ContextValue::StyledStrs(tips) => {
            let tips = tips.iter().map(|tip| plain(&tip.to_string()).into());
            Some((kind, ContextValue::StyledStrs(tips.collect())))
        }
        _ => None,
    };
    for (kind, value) in Vec::from_iter(error.context().filter_map(escaped)) {
        error.insert(kind, value);
    }
    let message: String = error.to_string().lines().map(|line| plain(line) + "\n").collect();
    // There is nowhere left to report a failure of standard error.
    let _ = std::io::stderr().write_all(message.as_bytes());
    std::process::exit(error.exit_code())
}
