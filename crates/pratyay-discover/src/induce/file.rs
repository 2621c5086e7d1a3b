//! Rules as editable text.

use std::fmt;
use std::str::FromStr;

use crate::{Choice, Error, Pair, Rule, RuleSet, text};

const MAGIC: &str = "pratyay-rules";
const VERSION: &str = "1";
const NOTHING: &str = "-";
const CHOICES: [(&str, Choice); 2] = [("first", Choice::First), ("likeliest", Choice::Likeliest)];
/// For a rule written without a weight: that of a common inflection.
const DEFAULT_WEIGHT: f64 = 0.1;

impl fmt::Display for RuleSet {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "{MAGIC}\t{VERSION}")?;
        for (name, _) in CHOICES.iter().filter(|(_, choice)| *choice == self.choice) {
            writeln!(out, "choose\t{name}")?;
        }
        for (kind, rules) in [("suffix", &self.suffixes), ("prefix", &self.prefixes)] {
            writeln!(
                out,
                "\n# kind\tremove\tadd\tcategory\tcount\tweight\texamples"
            )?;
            for rule in rules {
                let category = rule.category.as_deref().unwrap_or("");
                let fields = [&rule.affix, &rule.replacement, category]
                    .map(escaped)
                    .join("\t");
                write!(out, "{kind}\t{fields}\t{}\t{}", rule.count, rule.weight)?;
                for Pair { word, root } in &rule.examples {
                    write!(out, "\t{word} > {root}")?;
                }
                writeln!(out)?;
            }
        }
        Ok(())
    }
}

fn escaped(field: &str) -> String {
    match field {
        "" => NOTHING.to_owned(),
        _ if field == NOTHING || field.starts_with('\\') => format!("\\{field}"),
        _ => field.to_owned(),
    }
}

fn unescaped(field: &str) -> &str {
    match field {
        NOTHING => "",
        _ => field.strip_prefix('\\').unwrap_or(field).trim_start(),
    }
}

impl FromStr for RuleSet {
    type Err = Error;

    fn from_str(file: &str) -> Result<Self, Error> {
        let mut rows = text::rows(file);
        let (line, header) = rows.next().unwrap_or((1, Vec::new()));
        check_header(&header).map_err(|problem| Error::on_line(line, problem))?;
        let mut rules = Self::default();
        for (line, fields) in rows {
            read_row(&mut rules, &fields).map_err(|problem| Error::on_line(line, problem))?;
        }
        Ok(rules)
    }
}

fn check_header(fields: &[&str]) -> Result<(), String> {
    match fields {
        [MAGIC, VERSION] => Ok(()),
        [MAGIC, found] => Err(format!(
            "rule file version {found}; only {VERSION} can be read"
        )),
        _ => Err(format!("not a rule file: expected {MAGIC}<TAB>{VERSION}")),
    }
}

fn read_row(rules: &mut RuleSet, fields: &[&str]) -> Result<(), String> {
    match fields {
        ["choose", name] => {
            let known = CHOICES.iter().find(|(known, _)| known == name);
            rules.choice = known
                .ok_or(format!("expected first or likeliest, found {name:?}"))?
                .1;
        }
        ["suffix", rest @ ..] => rules.suffixes.push(read_rule(rest)?),
        ["prefix", rest @ ..] => rules.prefixes.push(read_rule(rest)?),
        _ => return Err("expected suffix, prefix or choose, with tabs between fields".into()),
    }
    Ok(())
}

fn read_rule(fields: &[&str]) -> Result<Rule, String> {
    let [affix, replacement, rest @ ..] = fields else {
        return Err(format!(
            "a rule needs what to remove and what to add ({NOTHING} for nothing)"
        ));
    };
    let given = |place: usize| {
        rest.get(place)
            .map(|f| unescaped(f))
            .filter(|f| !f.is_empty())
    };
    let count = given(1).map_or(Ok(0), |count| {
        count
            .parse()
            .map_err(|_| format!("the count {count:?} is not a whole number"))
    })?;
    let weight = given(2).map_or(Ok(DEFAULT_WEIGHT), |weight| {
        let number = weight
            .parse()
            .ok()
            .filter(|number| (0.0..=1.0).contains(number));
        number.ok_or_else(|| format!("the weight {weight:?} is not a number from 0 to 1"))
    })?;
    let example = |field: &&str| match field.split_once(" > ") {
        Some((word, root)) => Ok(Pair::new(word, root)),
        None => Err(format!(
            "the example {field:?} is not of the form word > root"
        )),
    };
    Ok(Rule {
        affix: text::normalize(unescaped(affix)),
        replacement: text::normalize(unescaped(replacement)),
        category: given(0).map(str::to_owned),
        count,
        weight,
        examples: rest.iter().skip(3).map(example).collect::<Result<_, _>>()?,
    })
}
