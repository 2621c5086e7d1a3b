//! All readings, in Apertium's stream syntax.

use rustc_hash::FxHashMap;

use crate::text::Tokens;
use crate::{Analyzer, TokenKind};

const MOST_CACHED: usize = 40_000;
const LONGEST_CACHED: usize = 200;

/// Apertium's tags in its order, after the features that they stand for.
const TAGS: &str = "noun:n name:np pronoun:prn determiner:det adjective:adj numeral:num verb:vblex \
    adverb:adv postposition:post conjunction:cnjcoo subordinator:cnjsub particle:part interjection:ij \
    personal:pers demonstrative:dem interrogative:itg relative:rel indefinite:ind reflexive:ref \
    possessive:pos ordinal:ord stem:stem infinitive:inf verbal-noun:ger conjunctive:trans agentive:agnt \
    imperfective:impf perfective:perf habitual:hab progressive:prog perfect:pp present:pres past:past \
    future:fut imperative:imp subjunctive:prs conditional:cni presumptive:presum passive:pasv first:p1 \
    second:p2 third:p3 masculine:m feminine:f neuter:nt singular:sg plural:pl direct:nom oblique:obl \
    vocative:voc dative:dat ergative:erg genitive:gen locative:loc instrumental:ins intimate:intim \
    familiar:fam polite:frm one-owner:pxsg several-owners:pxpl definite:def emphatic:emph \
    inclusive:incl negative:neg honorific:hon doubled:redup echo:echo abbreviation:abbr deferred:defer";

/// Writes `^word/root<tags>/…$` for each token, and keeps the text between tokens.
/// A word with only guesses is written as unknown: `^word/*word$`.
pub struct Apertium {
    analyzer: Analyzer,
    units: FxHashMap<Box<str>, Box<str>>,
    tags: FxHashMap<crate::Features, String>,
}

impl Apertium {
    /// A writer, which remembers the words that it has written.
    pub fn new(analyzer: &Analyzer) -> Self {
        Self {
            analyzer: analyzer.clone(),
            units: FxHashMap::default(),
            tags: FxHashMap::default(),
        }
    }

    /// Appends the stream for a text.
    pub fn write(&mut self, text: &str, out: &mut String) {
        let (analyzer, mut written) = (self.analyzer.clone(), 0);
        for span in Tokens::new(&analyzer, text) {
            out.push_str(&text[written..span.start]);
            written = span.end;
            let token = &text[span.start..span.end];
            if let Some(unit) = self.units.get(token) {
                out.push_str(unit);
                continue;
            }
            let start = out.len();
            self.write_unit(token, span.kind, out);
            if self.units.len() >= MOST_CACHED {
                self.units.clear();
            }
            if token.len() <= LONGEST_CACHED {
                self.units.insert(token.into(), out[start..].into());
            }
        }
        out.push_str(&text[written..]);
    }

    fn write_unit(&mut self, token: &str, kind: TokenKind, out: &mut String) {
        out.push('^');
        escape(token, out);
        let readings = if kind == TokenKind::Word {
            self.analyzer.lookup_known(token)
        } else {
            Vec::new()
        };
        for reading in &readings {
            out.push('/');
            escape(reading.root(), out);
            out.push_str(
                self.tags
                    .entry(reading.features())
                    .or_insert_with(|| tags(reading.features())),
            );
        }
        if readings.is_empty() {
            let ends_sentence = token.starts_with(|c| {
                ".!?|".contains(c) || self.analyzer.model.script.sentence_ends.contains(c)
            });
            let (before, after) = match kind {
                TokenKind::Number => ("/", "<num>"),
                TokenKind::Punctuation if ends_sentence => ("/", "<sent>"),
                TokenKind::Punctuation => ("/", "<punct>"),
                TokenKind::Symbol | TokenKind::Link => ("/", "<sym>"),
                TokenKind::Word | TokenKind::Damaged | TokenKind::Foreign => ("/*", ""),
            };
            out.push_str(before);
            escape(token, out);
            out.push_str(after);
        }
        out.push('$');
    }
}

fn tags(features: crate::Features) -> String {
    let names: Vec<_> = features.names().collect();
    let pairs = TAGS
        .split_whitespace()
        .filter_map(|pair| pair.split_once(':'));
    pairs
        .filter(|pair| names.contains(&pair.0))
        .flat_map(|pair| ["<", pair.1, ">"])
        .collect()
}

fn escape(text: &str, out: &mut String) {
    for c in text.chars() {
        if matches!(
            c,
            '^' | '$' | '/' | '\\' | '<' | '>' | '@' | '[' | ']' | '{' | '}' | '*'
        ) {
            out.push('\\');
        }
        out.push(c);
    }
}
