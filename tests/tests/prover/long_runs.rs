//! Stopping, resuming, reusing and sharding. The ranges here cross the end of a range file, 10^10.

use surdcert_tests::Scratch;

const RANGE: &str = "--from 9.99e9 --to 1.01e10";

#[test]
fn a_killed_run_resumes_and_ends_with_the_same_bytes() {
    let here = Scratch::default();
    let request = "theta --from 9.99e9 --to 1.5e10 --threads 1";
    let mut run =
        here.command("surdcert").args(request.split(' ')).args(["--out", "d"]).spawn().unwrap();
    let first = here.path("d/theta-999e7-1e10.json");
    while !first.exists() && run.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(2));
    }
    run.kill().unwrap();
    run.wait().unwrap();
    let written = first.metadata().unwrap().modified().unwrap();
    here.prove(&format!("{request} --out d")).exits(0);
    assert_eq!(first.metadata().unwrap().modified().unwrap(), written);
    here.prove(&format!("{request} --out whole")).exits(0);
    here.assert_same_files("d", "whole");
}

#[test]
fn a_failed_write_leaves_nothing_behind() {
    let here = Scratch::default();
    here.shell("trap '' XFSZ; ulimit -f 8; surdcert theta --to 1e6 --out d")
        .exits(2)
        .says("cannot be written");
    assert_eq!(here.path("d").read_dir().unwrap().count(), 0);
}

#[test]
fn a_truncated_file_is_written_again() {
    let here = Scratch::default();
    here.prove("theta --to 1e6 --out whole").exits(0);
    here.shell("mkdir d && head -c 9999 whole/theta-0-1e6.json > d/theta-0-1e6.json").exits(0);
    here.prove("theta --to 1e6 --use d --out e").exits(2).says("theta-0-1e6.json");
    here.prove("theta --to 1e6 --out d").exits(0);
    here.assert_same_files("d", "whole");
}

#[test]
fn a_certificate_that_another_rests_on_is_never_replaced() {
    let here = Scratch::default();
    here.prove("measure 2 --kappa 1.6 --out d").exits(0);
    here.prove("growth --rate 1 --sweep-to 20000 --sieve-to 1e7 --out d").exits(0);
    here.check("d --all").exits(0).says("sweep to 10000").says("sweep to 20000");
}

#[test]
fn gnu_parallel_proves_and_checks_shards() {
    let here = Scratch::default();
    here.shell(&format!("surdcert jobs {RANGE} --out \"it's here\" | parallel --will-cite --halt soon,fail=1 && mv it* d")).exits(0);
    assert_eq!(here.path("d").read_dir().unwrap().count(), 2);
    for out in ["d", "whole"] {
        here.prove(&format!("theta {RANGE} --out {out}")).exits(0);
    }
    here.assert_same_files("d", "whole");
    let check_shards = "surdcert jobs --check d | parallel --will-cite --halt soon,fail=1";
    assert_eq!(here.shell(check_shards).exits(0).stdout.matches("Verified").count(), 2);
    here.shell("surdcheck d $(printf -- '--given %s ' d/theta-*.json)")
        .exits(3)
        .says("taken as given");
    here.shell("sed -i.bak 's/\"primes\":\\[/&1/' d/theta-1e10-*.json").exits(0);
    here.shell(check_shards).exits(1).says("THETA-2");
}

#[test]
fn the_tasks_of_an_array_script_give_the_same_bytes() {
    let here = Scratch::default();
    here.shell(&format!(
        "surdcert jobs {RANGE} --out d --slurm > job.sh && grep -x '#SBATCH --array=0-1' job.sh"
    ))
    .exits(0);
    for (task, code) in [(1, 0), (0, 0), (2, 2)] {
        here.shell(&format!("SLURM_ARRAY_TASK_ID={task} sh job.sh")).exits(code);
    }
    here.shell(&format!("surdcert theta {RANGE} --out whole && rm whole/coverage-*")).exits(0);
    here.assert_same_files("d", "whole");
    let longest = here.prove("jobs --to 1e14 --out d --slurm").exits(0).says("--array=0-920");
    assert_eq!(longest.stdout.matches("surdcert theta").count(), 4601);
}

/// Like Slurm, it exits with the worst code of the tasks that ran. It passes over the task that --cancel names.
const MOCK_SBATCH: &str = r#"#!/bin/sh
[ "$1" = --wait ] || exit 9
cancelled=${2#--cancel=} status=0
shift 2
for task in $(seq 0 "$(sed -n 's/^#SBATCH --array=0-//p' "$1")"); do
    [ "$task" = "$cancelled" ] || SLURM_ARRAY_TASK_ID=$task sh "$@" || status=$?
done
exit $status
"#;

#[test]
fn a_submitted_array_fails_unless_every_task_succeeded() {
    let here = Scratch::default();
    std::fs::write(here.path("sbatch"), MOCK_SBATCH).unwrap();
    here.shell("chmod +x sbatch && surdcert theta --to 1e4 --out d").exits(0);
    here.prove("theta --from 1e4 --to 2e4 --out d").exits(0);
    let manual = std::fs::read_to_string(surdcert_tests::root().join("docs/long-runs.md")).unwrap();
    let recipe = manual.lines().find(|line| line.contains("--check") && line.contains("--slurm"));
    let recipe = recipe.unwrap().replace("sieve", "d");
    let submit = |task: &str| here.shell(&format!("PATH=$PWD:$PATH; {recipe} --cancel={task}"));
    submit("none").exits(0).says("every task succeeded");
    submit("1").exits(1).says("task 1 did not succeed");
    here.shell("sed -i 's/\"primes\":\\[/&1/' d/theta-0-*.json").exits(0);
    submit("none").exits(1).says("THETA-2").says("task 0 did not succeed");
    submit("0").exits(1).says("task 0 did not succeed");
    assert_ne!(here.shell("sh check.sh").says("submit").code, 0);
    here.shell("ls -d .marks-*").exits(2);
}

#[test]
fn a_gap_or_an_overlap_between_shards_is_refused_with_its_range() {
    let here = Scratch::default();
    here.prove(&format!("theta {RANGE} --out d")).exits(0);
    for (edit, range) in [
        (".parts |= .[1:]", "gap: (9990000000, 10000000000]"),
        (".parts |= [.[0]] + .", "overlap: (9990000000, 10000000000]"),
    ] {
        here.shell(&format!("jq '{edit}' d/coverage-*.json > d/edited.json")).exits(0);
        here.check("d").exits(1).says(range);
    }
}

#[test]
fn checking_the_shards_of_a_folder_that_has_none_fails() {
    let here = Scratch::default();
    let manual = std::fs::read_to_string(surdcert_tests::root().join("docs/long-runs.md")).unwrap();
    let recipe = manual.lines().find(|line| line.contains("--check") && line.contains("parallel"));
    let piped = "surdcert jobs --check sieve | parallel --halt soon,fail=1";
    for before in ["true", "mkdir -p sieve"] {
        for script in [recipe.unwrap(), piped] {
            let script = script.replace("parallel", "parallel --will-cite");
            here.shell(&format!("{before}; {script}")).exits(2).says("sieve");
        }
    }
}
