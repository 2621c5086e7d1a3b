//! The words of the interface, from `data/interface.tsv`.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::sync::LazyLock;

use pratyay::Locale;

static WORDS: LazyLock<BTreeMap<&str, (&str, &str)>> = LazyLock::new(|| {
    let rows = include_str!("../data/interface.tsv")
        .lines()
        .filter_map(|line| line.split_once('\t'));
    let mut words = BTreeMap::new();
    for (name, both) in rows {
        words.insert(name, both.split_once('\t').unwrap_or((both, both)));
    }
    words
});

thread_local! {
    static LOCALE: Cell<Locale> = const { Cell::new(Locale::English) };
}

pub fn locale() -> Locale {
    LOCALE.get()
}

pub fn set_locale(locale: Locale) {
    LOCALE.set(locale);
}

/// The text with this name in the current locale. A name without one stands for itself.
pub fn t(name: &str) -> &str {
    WORDS.get(name).map_or(name, |&(english, hindi)| {
        if locale() == Locale::Hindi {
            hindi
        } else {
            english
        }
    })
}

/// As [`t`], with the values in place of `{0}`, `{1}` and so on.
pub fn fill(name: &str, values: &[&dyn Display]) -> String {
    let mut parts = t(name).split('{');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| {
        let (place, rest) = part.split_once('}').unwrap_or(("", part));
        let value = place
            .parse()
            .ok()
            .and_then(|place: usize| values.get(place));
        text + &value.map(ToString::to_string).unwrap_or_default() + rest
    })
}

/// A count with thousands separators.
pub fn number(count: usize) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", number(count / 1000), count % 1000)
    }
}

/// A percentage with one decimal, without the code that formatting floats would add to the page.
pub fn percent(value: f64) -> String {
    let tenths = (value * 10.0).round() as u32;
    format!("{}.{}%", tenths / 10, tenths % 10)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_not_read_as_places() {
        assert_eq!(fill("a {1} b {0}", &[&"{1}", &2]), "a 2 b {1}");
    }

    #[test]
    fn both_locales_have_the_same_places() {
        let places = |text: &str| {
            (0..5)
                .filter(|place| text.contains(&format!("{{{place}}}")))
                .collect::<Vec<_>>()
        };
        for (name, (english, hindi)) in WORDS.iter() {
            assert_eq!(places(english), places(hindi), "{name}");
        }
    }
}
