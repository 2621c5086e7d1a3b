//! How the command reads its input, seen through `convert`.

use std::fs::{self, File};
use std::io::Read;
use std::process::{Command, Output, Stdio};

use tempfile::tempdir;

fn convert() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_pratyay"));
    command.arg("convert");
    command
}

/// Converts a file of this name, or standard input for `-`.
fn run(name: &str, content: impl AsRef<[u8]>, options: &[&str]) -> Output {
    let folder = tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, content).unwrap();
    let stdin = File::open(&path).unwrap();
    convert()
        .current_dir(&folder)
        .arg(name)
        .args(options)
        .stdin(stdin)
        .output()
        .unwrap()
}

fn converted(name: &str, content: impl AsRef<[u8]>, options: &[&str]) -> String {
    let output = run(name, content, options);
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    String::from_utf8(output.stdout).unwrap()
}

fn refusal(name: &str, content: impl AsRef<[u8]>) -> String {
    let output = run(name, content, &[]);
    assert_eq!(output.status.code(), Some(1));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn encodings_are_found_in_files_and_on_standard_input() {
    let utf16: Vec<u8> = "घर चलो।\r\n"
        .encode_utf16()
        .flat_map(u16::to_be_bytes)
        .collect();
    for bytes in [
        &utf16,
        "\u{FEFF}घर चलो।\r".as_bytes(),
        b"\xB6\xCF \xB8\xD1\xE5\xEA\n",
    ] {
        for name in ["a.txt", "-"] {
            assert_eq!(converted(name, bytes, &[]), "घर चलो।\n");
        }
    }
    assert_eq!(converted("a.txt", "", &[]), "");
}

#[test]
fn each_kind_of_input() {
    let inputs: [(&str, &[u8]); 9] = [
        ("wx", b"mAz\n"),
        ("itrans", b"mA.N\n"),
        ("iso15919", "mām̐\n".as_bytes()),
        ("krutidev", b"ek\xA1\n"),
        ("iscii", b"\xCC\xDA\xA1\n"),
        ("html", "<b>माँ</b>".as_bytes()),
        ("markdown", "# माँ".as_bytes()),
        ("srt", "00:01,0 --> 00:02,0\nमाँ".as_bytes()),
        ("conllu", "1\tमाँ\t_\n".as_bytes()),
    ];
    for (kind, bytes) in inputs {
        assert_eq!(converted("-", bytes, &["--input", kind]), "माँ\n", "{kind}");
    }
}

#[test]
fn markup_is_found_unless_text_is_asked_for() {
    assert_eq!(converted("a.md", "# घर", &[]), "घर\n");
    assert_eq!(converted("-", "<p>घर</p>", &[]), "घर\n");
    assert_eq!(converted("a.md", "# घर", &["--input", "text"]), "# घर");
    assert_eq!(
        converted("a.html", b"<p>ek\xA1</p>", &["--input", "krutidev"]),
        "माँ\n"
    );
}

#[test]
fn romanised_output() {
    assert_eq!(
        converted("-", "समझना समझा", &["--to", "wx"]),
        "samaJanA samaJA"
    );
    assert_eq!(
        converted("-", "समझना समझा", &["--to", "spoken"]),
        "samajhnā samjhā"
    );
}

#[test]
fn krutidev_is_offered_and_not_converted() {
    let output = run("a.txt", "og ?kj esa gSA", &[]);
    assert_eq!(output.stdout, b"og ?kj esa gSA");
    assert!(String::from_utf8_lossy(&output.stderr).contains("--input krutidev"));
    assert_eq!(converted("a.txt", "Tell us more.", &[]), "Tell us more.");
}

#[test]
fn errors_name_the_file_the_cause_and_the_place() {
    assert!(refusal("a.txt", "%PDF-1.5").contains("a.txt: this is a PDF"));
    assert!(refusal("-", b"\xB6\xCF").contains("--input iscii"));
    let late = ["घर\n".repeat(50_000).as_bytes(), b"\xFF"].concat();
    assert!(refusal("-", late).contains("standard input: line 50001, byte 350001: 0xFF"));
    let folder = convert().arg(".").output().unwrap();
    assert!(String::from_utf8_lossy(&folder.stderr).contains("this is a folder"));
}

#[test]
fn long_input_without_spaces_is_cut_between_syllables() {
    for (kind, word) in [
        ("krutidev", "vkfFkZdfLFkfr"),
        ("wx", "ArWikasWiwi,"),
        ("text", "आर्थिकस्थिति"),
    ] {
        let one = converted("-", word, &["--input", kind]);
        assert!(one.starts_with("आर्थिकस्थिति"));
        let many = converted("-", word.repeat(40_000), &["--input", kind]);
        assert!(many == one.repeat(40_000), "{kind}");
    }
}

#[test]
fn files_do_not_run_into_each_other() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("a.txt");
    fs::write(&path, "घर").unwrap();
    assert_eq!(
        convert().args([&path, &path]).output().unwrap().stdout,
        "घर\nघर".as_bytes()
    );
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("a.txt");
    fs::write(&path, "घर\n".repeat(500_000)).unwrap();
    let mut child = convert()
        .arg(path)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 7])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}
