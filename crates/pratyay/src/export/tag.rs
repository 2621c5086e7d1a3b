//! The compact tags of Shrivastava et al. (2005).

use crate::{
    Aspect, Case, Category, Features, Gender, Modality, Mood, Number, Person, Sentence, Tense,
    VerbForm,
};

/// The compact tag of the token at this index, such as `N_MS_O` or `VM_FS3_RDX`.
///
/// Nouns and adjectives have gender and number, then case. Pronouns also have person. Verbs have
/// gender, number and person, then the tense, aspect and modality of their whole group. `X` means
/// that a feature does not apply.
pub fn compact_tag(sentence: &Sentence, index: usize) -> String {
    let Some(token) = sentence.tokens().get(index) else {
        return String::new();
    };
    let group = token
        .group()
        .and_then(|(main, _)| sentence.verb_group(main));
    let features = group.map_or(token.features(), |group| group.features);
    let gender = letter(
        features,
        &[
            (Gender::Masculine, 'M'),
            (Gender::Feminine, 'F'),
            (Gender::Neuter, 'N'),
        ],
    );
    let number = letter(features, &[(Number::Singular, 'S'), (Number::Plural, 'P')]);
    let person = letter(
        features,
        &[
            (Person::First, '1'),
            (Person::Second, '2'),
            (Person::Third, '3'),
        ],
    );
    let case = match features.get() {
        None => 'X',
        Some(Case::Direct) => 'D',
        Some(Case::Vocative) => 'V',
        Some(_) => 'O',
    };
    let nominal = |name: &str| format!("{name}_{gender}{number}_{case}");
    let verbal = |name: &str| {
        format!(
            "{name}_{gender}{number}{person}_{}",
            tense_aspect_modality(features)
        )
    };
    match token.category() {
        Category::Noun => nominal("N"),
        Category::Name => nominal("NP"),
        Category::Adjective => nominal("ADJ"),
        Category::Pronoun => format!("PRON_{gender}{number}{person}_{case}"),
        Category::Verb => verbal("VM"),
        Category::Auxiliary => verbal("VA"),
        Category::Postposition => "PP".into(),
        _ => token.features().upos().into(),
    }
}

fn tense_aspect_modality(features: Features) -> String {
    let tense = letter(
        features,
        &[
            (Tense::Past, 'P'),
            (Tense::Present, 'R'),
            (Tense::Future, 'F'),
        ],
    );
    let aspect = match features.get() {
        Some(Aspect::Progressive) => 'D',
        Some(Aspect::Habitual | Aspect::Imperfective) => 'S',
        Some(Aspect::Perfective | Aspect::Perfect) => 'P',
        Some(Aspect::Prospective) => 'N',
        None => 'X',
    };
    let modalities = [
        (Modality::Abilitive, 'A'),
        (Modality::Deontic, 'D'),
        (Modality::Permissive, 'P'),
        (Modality::Desiderative, 'W'),
    ];
    let moods = [
        (Mood::Imperative, 'M'),
        (Mood::Subjunctive, 'S'),
        (Mood::Conditional, 'C'),
        (Mood::Presumptive, 'B'),
    ];
    let choices = [
        letter(features, &modalities),
        letter(features, &moods),
        letter(features, &[(VerbForm::Infinitive, 'I')]),
    ];
    String::from_iter([
        tense,
        aspect,
        choices
            .into_iter()
            .find(|&letter| letter != 'X')
            .unwrap_or('X'),
    ])
}

fn letter<F: Into<Features> + Copy>(features: Features, letters: &[(F, char)]) -> char {
    letters
        .iter()
        .find(|pair| features.has(pair.0))
        .map_or('X', |pair| pair.1)
}
