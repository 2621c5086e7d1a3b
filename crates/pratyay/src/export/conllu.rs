//! The chosen readings as CoNLL-U.

use rustc_hash::FxHashMap;

use crate::{Features, Sentence, Token, TokenKind};

/// Writes sentences with UD's UPOS and FEATS. The dependency columns stay empty.
#[derive(Default)]
pub struct Conllu {
    /// The columns from UPOS to DEPS, for each set of features met so far.
    labels: FxHashMap<Features, String>,
}

impl Conllu {
    /// Appends a sentence: its `# text`, a line for each token, and an empty line.
    pub fn write(&mut self, sentence: &Sentence, out: &mut String) {
        out.push_str("# text = ");
        match sentence.text() {
            text if text.contains('\n') => {
                out.push_str(&text.lines().map(str::trim).collect::<Vec<_>>().join(" "))
            }
            text => out.push_str(text),
        }
        out.push('\n');
        for (index, token) in sentence.tokens().iter().enumerate() {
            let is_joined = sentence
                .tokens()
                .get(index + 1)
                .is_some_and(|next| next.range().start == token.range().end);
            self.write_token(index, token, is_joined, out);
        }
        out.push('\n');
    }

    /// Appends the line of the token at this index.
    #[doc(hidden)]
    #[inline]
    pub fn write_token(&mut self, index: usize, token: &Token, is_joined: bool, out: &mut String) {
        push_number(index + 1, out);
        out.push('\t');
        out.push_str(token.text());
        out.push('\t');
        out.push_str(if token.kind() == TokenKind::Damaged {
            "_"
        } else {
            token.root()
        });
        let features = token.features();
        out.push_str(self.labels.entry(features).or_insert_with(|| {
            format!(
                "\t{}\t_\t{}\t_\t_\t_\t",
                features.upos(),
                features.ud_feats()
            )
        }));
        let start = out.len();
        if let Some((main, _)) = token.group() {
            out.push_str("Group=");
            push_number(main + 1, out);
            out.push('|');
        }
        match token.source() {
            Some(source) => out.extend(["Source=", source.name(), "|"]),
            None if token.kind() == TokenKind::Damaged => out.push_str("Damaged=Yes|"),
            None => {}
        }
        if is_joined {
            out.push_str("SpaceAfter=No|");
        }
        if out.len() == start {
            out.push('_');
        } else {
            out.pop();
        }
        out.push('\n');
    }
}

/// Several times as fast as `write!`, which counts at a line for each token.
#[inline]
fn push_number(number: usize, out: &mut String) {
    if number >= 10 {
        push_number(number / 10, out);
    }
    out.push(char::from(b'0' + (number % 10) as u8));
}
