//! Preferences, kept in local storage where that is allowed.

use gloo::utils::{document, document_element, window};
use pratyay::Locale;
use pratyay_web::words::{set_locale, t};

use super::analysis;
use crate::state;

fn read(name: &str) -> Option<String> {
    window()
        .local_storage()
        .ok()??
        .get_item(&format!("pratyay-{name}"))
        .ok()?
}

fn write(name: &str, value: &str) {
    if let Ok(Some(storage)) = window().local_storage() {
        _ = storage.set_item(&format!("pratyay-{name}"), value);
    }
}

pub fn restore() {
    apply_locale(if read("locale").as_deref() == Some("hi") {
        Locale::Hindi
    } else {
        Locale::English
    });
    let [coloured, interlinear] =
        ["coloured", "interlinear"].map(|name| read(name).as_deref() == Some("true"));
    state::update(|state| (state.coloured, state.interlinear) = (coloured, interlinear));
}

fn apply_locale(locale: Locale) {
    set_locale(locale);
    _ = document_element().set_attribute("lang", t("locale"));
    document().set_title(t("title"));
    state::update(|state| state.locale = locale);
}

pub fn switch_locale() {
    apply_locale(if state::get().locale == Locale::Hindi {
        Locale::English
    } else {
        Locale::Hindi
    });
    write("locale", t("locale"));
    analysis::send_locale();
    analysis::refresh();
}

pub fn switch_coloured() {
    state::update(|state| state.coloured ^= true);
    write("coloured", &state::get().coloured.to_string());
}

pub fn switch_interlinear() {
    state::update(|state| state.interlinear ^= true);
    write("interlinear", &state::get().interlinear.to_string());
}

/// `static/theme.js` has set the attribute before the first paint.
pub fn switch_theme() {
    let theme = if document_element().get_attribute("data-theme").as_deref() == Some("dark") {
        "light"
    } else {
        "dark"
    };
    _ = document_element().set_attribute("data-theme", theme);
    write("theme", theme);
}
