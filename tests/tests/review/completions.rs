use std::collections::BTreeSet;
use surdcert_tests::Scratch;

fn long_flags(text: &str) -> BTreeSet<&str> {
    let words = text.split(|c: char| !c.is_ascii_lowercase() && c != '-');
    words.filter(|word| word.starts_with("--") && word.len() > 2).collect()
}

#[test]
fn the_checkers_flags_are_those_of_its_help() {
    let scratch = Scratch::default();
    let script = scratch.prove("completions bash --checker").exits(0).stdout;
    let offered = script.lines().find(|line| line.contains("opts=\"-")).unwrap();
    assert_eq!(long_flags(offered), long_flags(&scratch.check("--help").exits(0).stdout));
}

#[test]
fn bash_completes_a_command() {
    let script = "source <(surdcert completions bash); COMP_WORDS=(surdcert rep); COMP_CWORD=1; _surdcert surdcert rep surdcert; echo $COMPREPLY";
    assert_eq!(
        Scratch::default().shell(&format!("bash -c '{script}'")).exits(0).stdout,
        "report\n"
    );
}

#[test]
fn each_command_has_an_example_and_json() {
    let scratch = Scratch::default();
    for command in ["show", "diff", "report", "completions"] {
        scratch.prove(&format!("{command} --help")).exits(0).says("Example").says("--json");
    }
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        assert_eq!(
            scratch.prove(&format!("completions {shell} --json")).exits(0).json()["shell"],
            shell
        );
    }
}
