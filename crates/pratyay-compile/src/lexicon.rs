//! The root lists: ours, the imported one, and their frequencies.

use pratyay::model::{EntryKind, Key, Letter, Lexicon, Model, Shapes};
use pratyay::{Category, Feature, Features, Meanings};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::error::{CompileError, Fault, gather};
use crate::paradigms;
use crate::syntax::{Line, Sources};

const LONGEST_ROOT: usize = 48;
/// The bands of roots that `frequencies.tsv` does not list.
const OUR_BAND: u8 = 4;
const IMPORTED_BAND: u8 = 2;
/// How far each further entry for a root and category lies below the one before.
const STEP: u8 = 3;

/// A line of a root list.
struct Row<'a> {
    root: String,
    key: Key,
    /// `None` for a line that only removes imported entries.
    entry: Option<Entry>,
    meaning: &'a str,
    band: Option<u8>,
    is_imported: bool,
}

struct Entry {
    stem: String,
    kind: EntryKind,
    /// Those of the paradigm and the entry together.
    features: Features,
}

/// The lines of the `.tsv` files in a folder. Conjunct verbs have files of their own.
pub fn lines_in<'a>(sources: &Sources<'a>, folder: &str, conjuncts: bool) -> Vec<Line<'a>> {
    let wanted = |path: &str| {
        path.starts_with(folder)
            && path.ends_with(".tsv")
            && path.ends_with("/conjuncts.tsv") == conjuncts
    };
    sources
        .iter()
        .filter(|source| wanted(source.0))
        .flat_map(|&(path, text)| Line::all(path, text))
        .collect()
}

/// Fills the model's lexicon, and returns the bundle of meanings.
pub fn read(sources: &Sources, model: &mut Model) -> Result<Vec<u8>, CompileError> {
    let (ours, imported) = (
        lines_in(sources, "lexicon/", false),
        lines_in(sources, "imported/", false),
    );
    let lines = ours
        .iter()
        .map(|line| (line, false))
        .chain(imported.iter().map(|line| (line, true)));
    let mut rows = gather(lines.map(|(line, is_imported)| row(model, line, is_imported)))?;
    drop_replaced(&mut rows);
    let bands = bands(&rows, &frequencies(sources, model)?);
    model.lexicon = columns(
        model,
        rows.iter()
            .zip(bands)
            .filter_map(|(row, band)| Some((row.entry.as_ref()?, band))),
    )?;
    let lexicon = &model.lexicon;
    let open =
        (0..lexicon.len()).filter(|&at| model.grammar.paradigm(lexicon.kind(at).paradigm).open);
    model.shapes = Shapes::count(open.map(|at| (lexicon.stems.get(at), lexicon.kind(at).paradigm)));
    paradigms::index_endings(model);
    let glossed = rows.into_iter().filter(|row| !row.meaning.is_empty());
    Ok(Meanings::to_bundle(
        glossed
            .filter_map(|row| Some((row.root, row.entry?.features, row.meaning.into())))
            .collect(),
    ))
}

fn row<'a>(model: &Model, line: &Line<'a>, is_imported: bool) -> Result<Row<'a>, Fault> {
    let (script, grammar) = (&model.script, &model.grammar);
    let mut columns = line.text.split('\t').map(str::trim);
    let (root, mut words) = match (columns.next(), columns.next()) {
        (Some(root), Some(class)) if !root.is_empty() && !class.is_empty() => {
            (script.clean(root), class.split_whitespace())
        }
        _ => return Err(line.fault("expected a root, a tab and its class or paradigm")),
    };
    let key = script.key(&root);
    if key.len() > LONGEST_ROOT
        || script.is_damaged(&root)
        || root
            .chars()
            .any(|c| script.letter(c) == Letter::None && !"-.".contains(c))
    {
        return Err(line.fault(format!(
            "`{root}` is not one well-formed word in this script"
        )));
    }
    let class = words.next().unwrap_or_default();
    let (bands, names): (Vec<_>, Vec<_>) = words.partition(|word| word.starts_with("band="));
    let band = bands
        .first()
        .map(|word| band(line, &word["band=".len()..]))
        .transpose()?;
    let mut row = Row {
        root,
        key,
        entry: None,
        meaning: columns.next().unwrap_or_default(),
        band,
        is_imported,
    };
    if class != "none" {
        let is_class = grammar.classes.iter().any(|known| known.name == class);
        let misfit = || {
            line.fault(format!(
                "`{}` does not end like the roots of `{class}`",
                row.root
            ))
        };
        let undeclared = || {
            if is_class {
                misfit()
            } else {
                line.fault(format!("undeclared class or paradigm `{class}`"))
            }
        };
        let paradigm = grammar.resolve(class, &row.root).ok_or_else(undeclared)?;
        let kind = EntryKind {
            paradigm,
            features: line.features(&names.join(" "))?,
        };
        let inherited = grammar.paradigm(paradigm).features;
        if inherited.contradicts(kind.features) {
            return Err(line.fault(format!("`{}` contradicts `{class}`", kind.features)));
        }
        row.entry = Some(Entry {
            stem: model.stem_of(&row.root, paradigm).ok_or_else(misfit)?,
            kind,
            features: inherited | kind.features,
        });
    }
    Ok(row)
}

fn band(line: &Line, text: &str) -> Result<u8, Fault> {
    text.parse()
        .ok()
        .filter(|&band| band <= 30)
        .ok_or_else(|| line.fault(format!("`{text}` is not a band from 0 to 30")))
}

/// Our entries replace the imported ones with the same key; our names replace only names.
fn drop_replaced(rows: &mut Vec<Row>) {
    let is_name = |row: &Row| {
        row.entry
            .as_ref()
            .is_some_and(|entry| entry.features.has(Category::Name))
    };
    let ours: FxHashSet<_> = rows
        .iter()
        .filter(|row| !row.is_imported)
        .map(|row| (row.key.clone(), is_name(row)))
        .collect();
    let removed: FxHashSet<_> = rows
        .iter()
        .filter(|row| row.entry.is_none())
        .map(|row| row.key.clone())
        .collect();
    rows.retain(|row| {
        !row.is_imported
            || !ours.contains(&(row.key.clone(), is_name(row))) && !removed.contains(&row.key)
    });
}

fn frequencies(
    sources: &Sources,
    model: &Model,
) -> Result<FxHashMap<(String, Features), u8>, CompileError> {
    let rows = lines_in(sources, "frequencies.", false)
        .into_iter()
        .map(|line| match line.words()[..] {
            [root, category, text] => Ok((
                (model.script.clean(root), line.features(category)?),
                band(&line, text)?,
            )),
            _ => Err(line.fault("expected a root, its category and a band")),
        });
    Ok(gather(rows)?.into_iter().collect())
}

fn bands(rows: &[Row], frequencies: &FxHashMap<(String, Features), u8>) -> Vec<u8> {
    let mut earlier: FxHashMap<(&str, Features), Vec<EntryKind>> = FxHashMap::default();
    let mut bands = Vec::new();
    for row in rows {
        let category = row
            .entry
            .as_ref()
            .map_or(Features::NONE, |entry| entry.features & Category::ALL);
        let kinds = earlier.entry((&row.root, category)).or_default();
        kinds.extend(
            row.entry
                .as_ref()
                .map(|entry| entry.kind)
                .filter(|kind| !kinds.contains(kind)),
        );
        let rank = kinds
            .iter()
            .position(|kind| row.entry.as_ref().is_some_and(|entry| entry.kind == *kind));
        let fitted = frequencies.get(&(row.root.clone(), category)).copied();
        let usual = fitted.unwrap_or(if row.is_imported {
            IMPORTED_BAND
        } else {
            OUR_BAND
        });
        bands.push(
            row.band
                .unwrap_or(usual.saturating_sub(STEP * rank.unwrap_or(0).min(3) as u8)),
        );
    }
    bands
}

fn columns<'a>(
    model: &Model,
    entries: impl Iterator<Item = (&'a Entry, u8)>,
) -> Result<Lexicon, Fault> {
    let script = &model.script;
    let mut seen = FxHashSet::default();
    let mut entries: Vec<_> = entries
        .map(|(entry, band)| (script.fold(&entry.stem), entry, band))
        .collect();
    // The first spelling of a word stands for those that differ in nothing telling.
    entries.retain(|(stem, entry, _)| seen.insert((stem.key.clone(), stem.marks, entry.kind)));
    entries.sort_by(|a, b| a.0.key.cmp(&b.0.key));
    let mut uses: FxHashMap<EntryKind, usize> = FxHashMap::default();
    entries
        .iter()
        .for_each(|(_, entry, _)| *uses.entry(entry.kind).or_default() += 1);
    // Common kinds come first, where their numbers take one byte.
    let mut kinds: Vec<_> = uses.keys().copied().collect();
    kinds.sort_by_key(|kind| (std::cmp::Reverse(uses[kind]), kind.paradigm, kind.features));
    let number =
        |kind: EntryKind| u16::try_from(kinds.iter().position(|known| *known == kind)?).ok();
    let kind_of = entries
        .iter()
        .map(|(_, entry, _)| number(entry.kind))
        .collect::<Option<_>>();
    let spelling = |(stem, _, _): &(pratyay::model::Folded, _, _)| {
        Some(script.encode(&stem.text))
            .filter(|spelt| *spelt != stem.key)
            .unwrap_or_default()
    };
    Ok(Lexicon {
        stems: entries.iter().map(|entry| &entry.0.key).collect(),
        spellings: entries.iter().map(spelling).collect(),
        kind_of: kind_of.ok_or_else(|| Fault::in_file("lexicon", "too many kinds of entry"))?,
        bands: entries.iter().map(|entry| entry.2).collect(),
        kinds,
    })
}
