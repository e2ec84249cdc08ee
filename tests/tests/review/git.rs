use crate::samples::{Samples, scratch};
use insta::assert_snapshot;
use surdcert_tests::root;

#[test]
fn the_driver_works_in_a_repository() {
    let scratch = scratch();
    let in_repository = |script: &str| {
        scratch.shell(&format!("set -e; export GIT_CONFIG_GLOBAL=/dev/null; unset GIT_DIR GIT_INDEX_FILE; cd repository; {script}")).exits(0)
    };
    Samples::new().write(&scratch.path("repository/certs/set"));
    std::fs::copy(root().join(".gitattributes"), scratch.path("repository/.gitattributes"))
        .unwrap();
    in_repository(
        "git init -q -b main; git config user.name Test; git config user.email test@example.org
         git config diff.surdcert.command 'surdcert diff --'
         git add .; git commit -qm old",
    );
    Samples::new().with("measure/kappa", "1.5").write(&scratch.path("repository/certs/set"));
    let changes = in_repository(
        "mv certs/set/measure.json certs/set/measure-k1.5.json; rm certs/set/excess.json
         surdcert denominators --from 7 --to 7 --out certs/set > /dev/null
         echo >> certs/set/search.json; echo '{' > certs/set/violation.json
         git add .; git diff --cached -M30%",
    );
    assert_snapshot!(changes.stdout);
    in_repository("git commit -qm new; git show --ext-diff -M30%").says("stronger measure");
    in_repository(
        "GIT_EXTERNAL_DIFF='surdcert diff' git -c core.attributesFile=/dev/null diff -M30% HEAD~",
    )
    .says("stronger measure");
    in_repository("git check-attr text certs/set/theta.json").says("text: unset");
    in_repository(
        "git checkout -qb side HEAD~; echo '[' > certs/set/violation.json; git commit -qam side
         git merge main > /dev/null || git diff --cached",
    )
    .says("nmerged");
}
