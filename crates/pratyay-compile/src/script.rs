//! The language's name, its letters and its spelling variants.

use pratyay::model::{Fold, Letter, Model, Script};

use crate::error::{CompileError, Fault, gather};
use crate::syntax::{Directives, Line};

const LETTERS: [(&str, Letter); 6] = [
    ("consonants", Letter::Consonant),
    ("vowels", Letter::Vowel),
    ("signs", Letter::Sign),
    ("virama", Letter::Virama),
    ("diacritics", Letter::Diacritic),
    ("digits", Letter::Digit),
];

pub fn read(directives: &mut Directives, model: &mut Model) -> Result<(), CompileError> {
    let mut required = |name: &str, example: &str| {
        let missing = || {
            Fault::in_file(
                "language.txt",
                format!("a line such as `{name} {example}` is missing"),
            )
        };
        directives.rows(name).pop().ok_or_else(missing)
    };
    let (code, name) = required("language", "hi Hindi")?.split_first();
    (model.code, model.name) = (code.into(), name.text.into());
    let block = required("script", "U+0900")?;
    let start = block
        .letters(block.text)?
        .chars()
        .next()
        .map(u32::from)
        .filter(|&start| start >= 128);
    let script = &mut model.script;
    script.start = start.ok_or_else(|| {
        block.fault("give the first code point of the script's block, beyond ASCII")
    })?;

    script.letters = vec![Letter::None; Script::BLOCK_SIZE];
    for (name, letter) in LETTERS {
        for row in directives.rows(name) {
            gather(
                row.words()
                    .into_iter()
                    .map(|word| declare(script, &row, word, letter)),
            )?;
        }
    }
    script.sentence_ends = directives.words("sentence-ends")?.concat();
    script.abbreviation_signs = directives.words("abbreviation-signs")?.concat();
    script.left_signs = directives.words("left-signs")?.concat();

    script.late_letters = directives.words("late-letters")?;
    script.final_repairs = directives.pairs("final-repairs")?;
    script.repairs = directives.pairs("repairs")?;
    script.folds = gather(directives.rows("folds").iter().map(|row| fold(script, row)))?;
    script.repair_ends = vec![[0; 2]; 256];
    for (at, from) in script
        .repairs
        .iter()
        .map(|repair| script.encode(&repair.0))
        .enumerate()
        .collect::<Vec<_>>()
    {
        // Repairs past the width of the masks share bits, which only makes the test less sharp.
        for (byte, ends) in (0..=u8::MAX).zip(&mut script.repair_ends) {
            ends[0] |= u128::from(from.last() == Some(&byte)) << (at % 128);
            ends[1] |= u128::from(from.iter().nth_back(1).is_none_or(|&before| before == byte))
                << (at % 128);
        }
    }
    script.starts_fold = (0..=u8::MAX)
        .map(|byte| script.folds.iter().any(|fold| fold.from[0] == byte))
        .collect();
    Ok(())
}

/// Declares one letter, or a range such as `a-z`.
fn declare(script: &mut Script, row: &Line, word: &str, letter: Letter) -> Result<(), Fault> {
    let (first, last) = match row.letters(word)?.chars().collect::<Vec<_>>()[..] {
        [only] => (only, only),
        [first, '-', last] => (first, last),
        _ => {
            return Err(row.fault(format!(
                "`{word}` is neither a letter nor a range of letters"
            )));
        }
    };
    for c in first..=last {
        let place = script
            .letters
            .get_mut((c as u32).wrapping_sub(script.start) as usize);
        *place.ok_or_else(|| row.fault(format!("`{c}` lies outside the script's block")))? = letter;
    }
    Ok(())
}

fn fold(script: &Script, row: &Line) -> Result<Fold, Fault> {
    let mut words = row.words();
    let (inner, telling) = (
        Line::take_flag(&mut words, "inner"),
        Line::take_flag(&mut words, "telling"),
    );
    let (from, to, before) = match words[..] {
        [from, to] if from != "0" => (from, to, "0"),
        [from, to, "before", letters] if from != "0" => (from, to, letters),
        _ => return Err(row.fault("expected `FROM TO [before LETTERS] [inner] [telling]`")),
    };
    let key = |word| row.letters(word).map(|letters| script.encode(&letters));
    Ok(Fold {
        from: key(from)?,
        to: key(to)?,
        before: key(before)?,
        inner,
        telling,
    })
}
