//! The coverage report as a picture.

use std::fmt::Write;

use pratyay::Counts;

use crate::Report;

const LEFT: f64 = 90.0;
const BAR_WIDTH: f64 = 480.0;
const ROW_HEIGHT: usize = 86;
const LONGEST_NAME: usize = 60;
const PARTS: [(&str, &str); 5] = [
    ("lexicon", "#2f6b5f"),
    ("user", "#5b5fb0"),
    ("derived", "#7fb2a5"),
    ("learned", "#d9892b"),
    ("unknown", "#d5d1c8"),
];

impl Report {
    /// A bar chart as an SVG document: for each text, its distinct and running words by source.
    pub fn svg(&self) -> String {
        let height = 84 + ROW_HEIGHT * self.rows().count();
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"720\" height=\"{height}\" viewBox=\"0 0 720 {height}\" \
             font-family=\"sans-serif\" font-size=\"13\" role=\"img\">\n<title>Coverage before and after learning</title>\n\
             <rect width=\"720\" height=\"{height}\" fill=\"#fff\"/>\n\
             <text x=\"16\" y=\"28\" font-size=\"16\" font-weight=\"bold\">Coverage before and after learning</text>\n"
        );
        for (x, (name, colour)) in (16..).step_by(100).zip(PARTS) {
            _ = writeln!(
                svg,
                "<rect x=\"{x}\" y=\"42\" width=\"12\" height=\"12\" fill=\"{colour}\"/><text x=\"{}\" y=\"53\">{name}</text>",
                x + 18
            );
        }
        for (y, row) in (88..).step_by(ROW_HEIGHT).zip(self.rows()) {
            _ = writeln!(
                svg,
                "<text x=\"16\" y=\"{y}\" font-weight=\"bold\">{}</text>",
                escape(&row.name)
            );
            bar(&mut svg, y + 10, "distinct", row.coverage.distinct);
            bar(&mut svg, y + 36, "running", row.coverage.running);
        }
        svg + "</svg>\n"
    }
}

fn bar(svg: &mut String, y: usize, label: &str, counts: Counts) {
    let mut x = LEFT;
    for (count, (_, colour)) in [
        counts.lexicon,
        counts.user,
        counts.derived,
        counts.learned,
        counts.unknown,
    ]
    .into_iter()
    .zip(PARTS)
    {
        let width = counts.percent(count) / 100.0 * BAR_WIDTH;
        _ = write!(
            svg,
            "<rect x=\"{x:.1}\" y=\"{y}\" width=\"{width:.1}\" height=\"20\" fill=\"{colour}\"/>"
        );
        x += width;
    }
    let (before, after, baseline, right) = (
        counts.percent_before(),
        counts.percent_after(),
        y + 15,
        LEFT + BAR_WIDTH + 10.0,
    );
    _ = writeln!(
        svg,
        "<text x=\"16\" y=\"{baseline}\">{label}</text><text x=\"{right}\" y=\"{baseline}\">{before:.1}% → {after:.1}%</text>"
    );
}

/// The name as XML text, without the characters that XML forbids.
fn escape(name: &str) -> String {
    let allowed = name
        .chars()
        .filter(|&c| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}'));
    allowed
        .take(LONGEST_NAME)
        .collect::<String>()
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
