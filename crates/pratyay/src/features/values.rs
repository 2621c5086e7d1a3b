//! The inventory of grammatical values.
//!
//! Each value owns one bit of [`Features`]. Bundles store those bits, so a bit is never reused.

use serde::{Deserialize, Serialize};

use super::{Feature, Features};

pub(super) struct Value {
    pub bit: u8,
    pub kind: &'static str,
    pub name: &'static str,
    /// The UPOS tag or FEATS pair of Universal Dependencies, if it has one.
    pub ud: &'static str,
}

macro_rules! inventory {
    ($($(#[$doc:meta])* $type:ident $kind:literal { $($bit:literal $variant:ident $name:literal $ud:literal,)* })*) => {
        $(
            $(#[$doc])*
            #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
            #[non_exhaustive]
            pub enum $type {
                $(#[doc = concat!("Written `", $name, "` in files and JSON.")] #[serde(rename = $name)] $variant,)*
            }

            impl Feature for $type {
                const ALL: Features = Features(0 $(| 1 << $bit)*);
                const VALUES: &'static [Self] = &[$(Self::$variant),*];
            }

            impl From<$type> for Features {
                #[inline]
                fn from(value: $type) -> Self {
                    Features(1 << match value { $($type::$variant => $bit),* })
                }
            }
        )*

        pub(super) const VALUES: &[Value] = &[$($(Value { bit: $bit, kind: $kind, name: $name, ud: $ud },)*)*];
        pub(super) const KINDS: &[(&str, Features)] = &[$(($kind, $type::ALL),)*];
    };
}

inventory! {
    /// The part of speech.
    Category "category" {
        0 Noun "noun" "NOUN",
        1 Name "name" "PROPN",
        2 Pronoun "pronoun" "PRON",
        3 Determiner "determiner" "DET",
        4 Adjective "adjective" "ADJ",
        5 Numeral "numeral" "NUM",
        6 Verb "verb" "VERB",
        7 Auxiliary "auxiliary" "AUX",
        8 Adverb "adverb" "ADV",
        9 Postposition "postposition" "ADP",
        10 Conjunction "conjunction" "CCONJ",
        11 Subordinator "subordinator" "SCONJ",
        12 Particle "particle" "PART",
        13 Interjection "interjection" "INTJ",
        14 Punctuation "punctuation" "PUNCT",
        15 Symbol "symbol" "SYM",
        16 Other "other" "X",
    }
    /// What a pronoun, determiner or pronominal adverb does.
    PronounType "pronounType" {
        17 Personal "personal" "PronType=Prs",
        18 Demonstrative "demonstrative" "PronType=Dem",
        19 Interrogative "interrogative" "PronType=Int",
        20 Relative "relative" "",
        21 Indefinite "indefinite" "PronType=Ind",
        22 Reflexive "reflexive" "PronType=Prs",
    }
    /// Whether a numeral counts or ranks.
    NumeralType "numeralType" {
        23 Cardinal "cardinal" "NumType=Card",
        24 Ordinal "ordinal" "NumType=Ord",
    }
    /// The time of an event.
    Tense "tense" {
        25 Present "present" "Tense=Pres",
        26 Past "past" "Tense=Past",
        27 Future "future" "Tense=Fut",
    }
    /// How the speaker presents an event.
    Mood "mood" {
        28 Indicative "indicative" "Mood=Ind",
        29 Imperative "imperative" "Mood=Imp",
        30 Subjunctive "subjunctive" "Mood=Sub",
        31 Conditional "conditional" "",
        32 Presumptive "presumptive" "Tense=Fut",
    }
    /// How an event lies in time. In Hindi, only verb groups have those after the first two.
    Aspect "aspect" {
        33 Imperfective "imperfective" "Aspect=Imp",
        34 Perfective "perfective" "Aspect=Perf",
        35 Habitual "habitual" "Aspect=Imp",
        36 Progressive "progressive" "Aspect=Imp",
        37 Perfect "perfect" "Aspect=Perf",
        38 Prospective "prospective" "",
    }
    /// The stage or course of an event, as an auxiliary of a verb group shows it.
    Phase "phase" {
        39 Completive "completive" "",
        40 Frequentative "frequentative" "",
        41 Inceptive "inceptive" "",
        42 Durative "durative" "",
        43 Stative "stative" "",
        44 Gradual "gradual" "",
    }
    /// Ability, duty, leave or wish, as a modal of a verb group shows it.
    Modality "modality" {
        45 Abilitive "abilitive" "",
        46 Deontic "deontic" "",
        47 Permissive "permissive" "",
        48 Desiderative "desiderative" "",
    }
    /// Whether the subject acts or is acted on.
    Voice "voice" {
        49 Active "active" "Voice=Act",
        50 Passive "passive" "Voice=Pass",
    }
    /// The kind of verb form.
    VerbForm "verbForm" {
        51 Finite "finite" "VerbForm=Fin",
        52 Infinitive "infinitive" "VerbForm=Inf",
        53 Participle "participle" "VerbForm=Part",
        54 Conjunctive "conjunctive" "VerbForm=Conv",
        55 Stem "stem" "",
        56 Agentive "agentive" "",
        57 VerbalNoun "verbal-noun" "VerbForm=Inf",
    }
    /// Grammatical person.
    Person "person" {
        58 First "first" "Person=1",
        59 Second "second" "Person=2",
        60 Third "third" "Person=3",
    }
    /// Grammatical gender.
    Gender "gender" {
        61 Masculine "masculine" "Gender=Masc",
        62 Feminine "feminine" "Gender=Fem",
        63 Neuter "neuter" "Gender=Neut",
    }
    /// Grammatical number.
    Number "number" {
        64 Singular "singular" "Number=Sing",
        65 Plural "plural" "Number=Plur",
    }
    /// Case. Those after the vocative belong to words with a postposition fused on.
    Case "case" {
        66 Direct "direct" "Case=Nom",
        67 Oblique "oblique" "Case=Acc",
        68 Vocative "vocative" "Case=Voc",
        69 Dative "dative" "Case=Dat",
        70 Ergative "ergative" "Case=Erg",
        71 Genitive "genitive" "Case=Gen",
        72 Locative "locative" "Case=Loc",
        73 Instrumental "instrumental" "Case=Ins",
    }
    /// The degree of respect.
    Politeness "politeness" {
        74 Intimate "intimate" "Polite=Infm",
        75 Familiar "familiar" "Polite=Infm",
        76 Polite "polite" "Polite=Form",
    }
    /// The number of the owner in a possessive, whose own number is that of the thing owned.
    Owner "owner" {
        77 One "one-owner" "Number[psor]=Sing",
        78 Several "several-owners" "Number[psor]=Plur",
    }
    /// Properties that a word has or lacks. Unlike other values, they combine freely.
    Mark "marks" {
        79 Possessive "possessive" "Poss=Yes",
        80 Emphatic "emphatic" "",
        81 Inclusive "inclusive" "",
        82 Negative "negative" "Polarity=Neg",
        83 Definite "definite" "Definite=Def",
        84 Honorific "honorific" "Polite=Form",
        85 Doubled "doubled" "Echo=Rdp",
        86 Echo "echo" "Echo=Rdp",
        87 Abbreviation "abbreviation" "",
        88 Deferred "deferred" "",
        89 Variant "variant" "",
        90 Nonfinal "nonfinal" "",
    }
}
