use crate::samples::scratch;
use insta::assert_snapshot;
use surdcert_tests::Scratch;

#[test]
fn the_page_stands_alone() {
    let scratch = Scratch::default();
    assert_snapshot!(
        scratch.prove("report certs/cbrt2 --out page.html --plots plots").exits(0).stdout
    );
    let page = std::fs::read_to_string(scratch.path("page.html")).unwrap();
    assert_eq!(page.matches("<svg").count(), 9);
    assert!(
        page.contains("at r = 19946") && page.contains("not the certificates of the paper's audit")
    );
    assert!(
        ["<script", "src=", "<link", "url(", "href=\"http"].iter().all(|it| !page.contains(it))
    );
    let in_docs = std::fs::read(surdcert_tests::root().join("docs/growth.svg")).unwrap();
    assert!(
        std::fs::read(scratch.path("plots/growth-0.911.svg")).unwrap() == in_docs,
        "docs/growth.svg is stale"
    );
}

#[test]
fn the_audit_is_there_for_the_papers_kinds() {
    let scratch = scratch();
    assert_eq!(scratch.prove("report old --out page.html --json").exits(0).json()["audit"], true);
    scratch.shell("cat page.html").says(" refuted</span>").says("Lemma 5.1(a)");
}

#[test]
fn the_page_replaces_no_certificate() {
    let scratch = scratch();
    scratch.prove("report old --out old/theta.json").exits(2);
    scratch.prove("report old --out old").exits(2);
    scratch.prove("show old").exits(0);
}
