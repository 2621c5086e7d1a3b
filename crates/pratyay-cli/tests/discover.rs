//! `pratyay induce` and `pratyay cluster`, run as a user runs them.

use std::fs;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

const FILES: [(&str, &str); 4] = [
    ("roots", "लड़का\nकमरा\nबच्चा\nघोड़ा\nबगीचा\n"),
    (
        "text",
        "लड़का लड़के, कमरा कमरे। बच्चा बच्चे घोड़ा घोड़े बगीचा लड़कों कमरों",
    ),
    ("words", "बगीचे\r\n\r\nकपड़े\r\n"),
    ("pairs", "लड़के\tलड़का\nकमरे\tकमरा\n"),
];

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        for (name, text) in FILES {
            fs::write(folder.path().join(name), text).unwrap();
        }
        Self(folder)
    }

    fn run(&self, line: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pratyay"));
        command
            .current_dir(&self.0)
            .args(line.split(' '))
            .stdin(Stdio::null());
        command.output().unwrap()
    }

    fn text(&self, line: &str) -> String {
        let output = self.run(line);
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.text(&format!("{line} --format json"))).unwrap()
    }
}

#[test]
fn saved_rules_give_the_same_roots_later() {
    let folder = Folder::new();
    let printed = folder.text("induce --dictionary roots --save rules text");
    assert!(printed.contains("suffix\tे\tा\t-\t4\t0.8\t"), "{printed}");
    assert_eq!(
        fs::read_to_string(folder.0.path().join("rules")).unwrap(),
        printed
    );
    for line in [
        "induce --dictionary roots --apply words text",
        "induce --dictionary roots --apply words --order paper text",
        "induce --rules rules --dictionary roots --apply words text",
        "induce --rules rules --apply words",
    ] {
        assert_eq!(folder.text(line), "बगीचे\tबगीचा\nकपड़े\tकपड़ा\n", "{line}");
    }
}

#[test]
fn pairs_prune_the_rules() {
    let found = Folder::new().json("induce --dictionary roots --pairs pairs text");
    assert_eq!(found["selection"]["dropped"], 1);
    assert_eq!(found["rules"]["suffixes"][0]["affix"], "े");
    assert_eq!(found["endings"][0]["ending"], "ा");
}

#[test]
fn cluster_generates_and_reports_coverage() {
    let folder = Folder::new();
    let found = folder.json("cluster text --test words");
    assert_eq!(found["generated"], json!(["बगीचे"]));
    assert_eq!(
        found["coverage"]["types"],
        json!({"total": 2, "before": 0, "gained": 1})
    );
    assert_eq!(folder.text("cluster text --format words"), "बगीचे\n");
    assert!(folder.text("cluster text").contains("-ा (4) -े (4)"));
}

#[test]
fn cluster_takes_induced_rules() {
    let folder = Folder::new();
    folder.text("induce --dictionary roots --save rules text");
    assert_eq!(
        folder.json("cluster text --reference pairs")["evaluation"]["correct"],
        0
    );
    let report = folder.text("cluster text --reference pairs --rules rules");
    assert!(
        report.contains("right where the stem changes: 2 of 2"),
        "{report}"
    );
    assert!(
        folder
            .text("cluster text --rules rules --format stems")
            .contains("कमरे\tकमरा\tकमर+े ")
    );
}

#[test]
fn bad_input_is_explained() {
    let folder = Folder::new();
    for (line, cause) in [
        ("induce text", "--dictionary"),
        ("induce --dictionary absent text", "absent"),
        ("induce --dictionary roots", "the corpus has no words"),
        ("induce --dictionary -", "only one input"),
        (
            "induce --dictionary roots --pairs roots text",
            "roots: line 1: expected word<TAB>root",
        ),
        (
            "induce --dictionary roots --save absent/rules text",
            "cannot write",
        ),
        ("induce --rules roots", "roots: line 1: not a rule file"),
        ("induce --rules roots --order paper", "cannot be used with"),
        ("cluster --clusters 0 text", "the number of clusters"),
        ("cluster --weights 1,2 text", "three numbers"),
    ] {
        let output = folder.run(line);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            !output.status.success() && message.contains(cause),
            "{line}: {message}"
        );
    }
}
