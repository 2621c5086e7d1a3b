//! The commands that use a language, run as a user runs them.

use std::fs;
use std::io::Read;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = TempDir::new().unwrap();
        files
            .iter()
            .for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
        Self(folder)
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pratyay"));
        command
            .current_dir(&self.0)
            .args(line.split(' '))
            .stdin(Stdio::null());
        command
    }

    /// Standard output and standard error of a run with this exit code.
    fn ends(&self, code: i32, line: &str) -> [String; 2] {
        let output = self.command(line).output().unwrap();
        let texts = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.code(), Some(code), "{line}: {}", texts[1]);
        texts
    }

    fn out(&self, line: &str) -> String {
        self.ends(0, line)[0].clone()
    }

    fn error(&self, line: &str) -> String {
        self.ends(1, line)[1].clone()
    }

    fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.out(&format!("{line} --format json"))).unwrap()
    }
}

#[test]
fn analyze_writes_each_format() {
    let folder = Folder::with(&[("a", "लड़के ने खाया।"), ("empty", "")]);
    for (options, expected) in [
        ("--explain", "oblique, because ने follows"),
        (
            "--format tsv",
            "1\tलड़के\tलड़का\tnoun\tmasculine singular oblique\tलड़क\tे\t",
        ),
        ("--format csv", "\u{feff}id,word,root"),
        ("--format conllu", "3\tखाया\tखाना\tVERB"),
        ("--format apertium", "^लड़के/लड़का<n><m>"),
        ("--format tags", "लड़के_N_MS_O ने_PP खाया_VM_MSX_PPX"),
    ] {
        let out = folder.out(&format!("analyze a {options}"));
        assert!(out.contains(expected), "{out}");
    }
    assert_eq!(
        folder.json("analyze a empty a")["sentences"][1]["tokens"][2]["start"],
        9
    );
    assert_eq!(
        folder.json("analyze empty")["sentences"],
        Value::Array(Vec::new())
    );
}

#[test]
fn conllu_input_keeps_its_tokens_and_comments() {
    let given = "# sent_id = x\n1-2\tघरमें\n1\tघर\twrong\tX\n2\tमें\n3\tचलते-चलते\n";
    let folder = Folder::with(&[("a.conllu", given), ("bad.conllu", "1\tघर\n\nघर\n")]);
    let out = folder.out("analyze a.conllu --format conllu");
    let starts: Vec<_> = out
        .lines()
        .map(|line| line.split('\t').take(4).collect::<Vec<_>>().join(" "))
        .collect();
    assert_eq!(
        starts,
        [
            "# sent_id = x",
            "1-2 घरमें _ _",
            "1 घर घर NOUN",
            "2 में में ADP",
            "3 चलते-चलते चलना VERB",
            ""
        ]
    );
    assert!(
        folder
            .error("analyze bad.conllu")
            .contains("bad.conllu: line 3")
    );
}

#[test]
fn text_without_hindi_is_explained() {
    let folder = Folder::with(&[("en", "Only English is here."), ("gu", "છોકરાઓ")]);
    assert!(
        folder.ends(0, "analyze en")[1].contains("en has no Hindi words. The text is in English")
    );
    assert!(folder.ends(0, "coverage gu")[1].contains("Try --lang gu"));
    assert!(folder.out("analyze gu --lang gu").contains("છોકરો"));
}

#[test]
fn large_input_gives_the_same_on_any_number_of_threads_even_without_line_breaks() {
    let text: String = (0..45_000)
        .map(|number| format!("{number} लड़कियाँ बाग़ में किताबें पढ़ती हैं। "))
        .collect();
    let folder = Folder::with(&[("big", &text)]);
    let alone = folder.out("analyze big --format conllu --threads 1");
    assert_eq!(alone.matches("# text").count(), 45_000);
    assert!(alone == folder.out("analyze big --format conllu --threads 3"));

    let mut child = folder
        .command("analyze big")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let closed = child.wait_with_output().unwrap();
    assert!(closed.status.success() && closed.stderr.is_empty());
}

#[test]
fn lookup_takes_either_script() {
    let folder = Folder::with(&[]);
    assert!(
        folder
            .out("lookup सुनेगा")
            .contains("सुन + ए (third person, singular) + ग (future) + आ (masculine, singular)")
    );
    assert_eq!(
        folder.json("lookup ladkiyan")[0]["readings"][0]["root"],
        "लड़की"
    );
    assert!(folder.error("lookup zxqzxq").contains("zxqzxq"));
}

#[test]
fn generate_answers_good_lines_and_names_bad_ones() {
    let folder = Folder::with(&[("cells", "नदी\tN;PL;OBL\nनदी\tN;WHAT\n")]);
    let [out, error] = folder.ends(1, "generate --batch cells");
    assert!(out.starts_with("नदी\tनदियों\tN;PL;OBL\n") && error.contains("cells:2: tag `WHAT`"));
    assert!(folder.out("generate जाना").contains("जाऊँगी"));
}

#[test]
fn saved_words_grow_and_a_bad_lexicon_is_never_overwritten() {
    let bad = "pratyay-lexicon 1 hi\nuser घर\n";
    let folder = Folder::with(&[
        ("a", "एक झपटूली गिरी। झपटूलियाँ उड़ीं।"),
        ("b", "गुलबटों में मेरा गुलबट है। झपटूलियों ने"),
        ("bad", bad),
    ]);
    assert_eq!(
        folder.json("learn a --save mine")["decomposed"][0]["gender"],
        "Fem"
    );
    folder.out("learn b --save mine");
    assert_eq!(
        folder
            .out("analyze b --lexicon mine --format conllu")
            .matches("Source=learned")
            .count(),
        3
    );
    assert!(folder.error("learn a --save bad").contains("line 2"));
    assert_eq!(
        fs::read_to_string(folder.0.path().join("bad")).unwrap(),
        bad
    );
}

#[test]
fn known_limits_the_lexicon() {
    let folder = Folder::with(&[("a", "घर घरों में नदी"), ("known", "में\n")]);
    assert!(
        folder
            .out("learn a --method classic --known known")
            .ends_with("4 distinct words: 1 known, 2 split, 1 left (25.00% to 75.00%)\n")
    );
    assert_eq!(
        folder.json("coverage a --known known")["total"]["coverage"]["distinct"]["lexicon"],
        1
    );
}

#[test]
fn vocabulary_counts_roots() {
    let folder = Folder::with(&[("a", "लड़का और लड़के")]);
    assert!(
        folder
            .out("vocabulary a --content-words --format tsv")
            .ends_with("\t2\tलड़का लड़के\tlexicon\n")
    );
}

#[test]
fn eval_scores_against_a_treebank() {
    let gold = "1\tनदियाँ\tनदी\tNOUN\t_\tCase=Nom|Gender=Masc|Number=Plur\n2\tहैं\tहै\tVERB\t_\t_\n3\t।\t।\tPUNCT\t_\t_\n";
    let scores = Folder::with(&[("gold", gold)]).json("eval gold");
    assert_eq!(
        ["root", "category", "upos", "noun-gender"]
            .map(|name| scores[name]["percent"].as_f64().unwrap()),
        [100.0, 100.0, 50.0, 0.0]
    );
}

#[test]
fn a_compiled_bundle_is_used_and_a_damaged_one_refused() {
    let grammar = "language xx Toy\nscript U+0900\nconsonants क-ह\nparadigm a 0 noun\n";
    let folder = Folder::with(&[("toy.txt", grammar), ("junk", "PRTY")]);
    let lexicon = folder.0.path().join("lexicon");
    fs::create_dir(&lexicon).unwrap();
    fs::write(lexicon.join("a.tsv"), "घर\tb\n").unwrap();
    assert!(
        folder
            .error("compile .")
            .contains("a.tsv:1: undeclared class or paradigm `b`")
    );
    fs::write(lexicon.join("a.tsv"), "घर\ta\thut\n").unwrap();
    folder.out("compile .");
    assert!(folder.out("lookup घर --bundle xx.bundle").contains("hut"));
    assert!(
        folder
            .error("lookup घर --bundle junk")
            .contains("junk: the bundle is damaged")
    );
}
