//! Shell completions, for the checker too: it has no argument parser that could write its own.

use super::{Cli, Output};
use clap::{Args, Command, CommandFactory, ValueHint, arg};
use clap_complete::Shell;
use serde_json::json;

/// Print a shell's completion script for surdcert or surdcheck
#[derive(Args)]
#[command(
    after_help = "Examples:\n  source <(surdcert completions bash)\n  surdcert completions fish --checker > ~/.config/fish/completions/surdcheck.fish"
)]
pub struct Completions {
    /// The shell to complete in
    shell: Shell,
    /// Complete surdcheck, in place of surdcert
    #[arg(long)]
    checker: bool,
}

fn checker() -> Command {
    Command::new("surdcheck").version(env!("CARGO_PKG_VERSION")).args([
        arg!(<PATH> ... "A certificate or a folder").value_hint(ValueHint::AnyPath),
        arg!(--all "Print every statement and every solution"),
        arg!(--csv "Print the table of the lists that were checked"),
        arg!(--expect <TABLE> "Fail unless each list in this CSV is proved").value_hint(ValueHint::FilePath),
        arg!(--read <WHAT> "Print a lemma by its number, or a page of the proofs or the specification"),
        arg!(--json "Print one JSON object in place of the text"),
        arg!(--threads <N> "Threads to use"),
        arg!(--given <PATH> ... "Take that certificate as given").value_hint(ValueHint::FilePath),
        arg!(--sample <N> "Test only N of the theta segments"),
        arg!(--seed <S> "Choose the sample by this seed"),
        arg!(--"max-work" <SECONDS> "Refuse more estimated work than this"),
    ])
}

impl Completions {
    pub fn run(self) -> Output {
        let mut command = if self.checker { checker() } else { Cli::command() };
        let (name, mut script) = (command.get_name().to_owned(), Vec::new());
        clap_complete::generate(self.shell, &mut command, &name, &mut script);
        let script = String::from_utf8_lossy(&script);
        let json = json!({"command": name, "shell": self.shell.to_string(), "script": script});
        Output::new([script.trim_end().to_owned()], json)
    }
}
