//! The box. A browser lays out all of a text area at every key, so a long text is edited in parts.

use std::ops::Range;

use gloo::timers::callback::Timeout;
use pratyay_web::words::{fill, t};
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

use crate::actions::texts;
use crate::state::{self, use_app};

const MOST_BYTES_WHOLE: usize = 24_000;
const PART_BYTES: usize = 5_000;

pub enum Message {
    Input(InputEvent),
    Paste(ClipboardEvent),
    Insert(String),
    NoteSelection,
    Turn(usize),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    replacements: u32,
    length: usize,
    lang: &'static str,
    label: &'static str,
}

#[component]
pub fn Editor() -> Html {
    let state = use_app();
    html! { <TextBox replacements={state.replacements} length={state.text().len()} lang={state.language().code()} label={t("box")} /> }
}

/// It writes to its text area only when the text is replaced or a part is turned, and so never
/// while an input method is composing.
struct TextBox {
    area: NodeRef,
    /// The bytes of the text that the area holds.
    shown: Range<usize>,
    part: usize,
    must_fill: bool,
    all_selected: bool,
}

impl Component for TextBox {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        let mut text_box = Self {
            area: NodeRef::default(),
            shown: 0..0,
            part: 0,
            must_fill: true,
            all_selected: false,
        };
        text_box.turn_to(0);
        text_box
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().replacements != old.replacements {
            self.turn_to(0);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let Some(area) = self.area.cast::<HtmlTextAreaElement>() else {
            return false;
        };
        let selection = || {
            area.selection_start().ok().flatten().unwrap_or(0)
                ..area.selection_end().ok().flatten().unwrap_or(0)
        };
        let is_all_selected = || area.text_length() > 0 && selection() == (0..area.text_length());
        match message {
            Message::NoteSelection => self.all_selected = is_all_selected(),
            Message::Turn(part) => self.turn_to(part),
            Message::Input(event) => {
                let is_paste = event.input_type().starts_with("insertFrom")
                    || event.data().is_some_and(|data| data.len() > 200);
                self.take(&area.value(), is_paste, event.is_composing());
            }
            Message::Paste(event) => {
                let pasted = event
                    .clipboard_data()
                    .and_then(|data| data.get_data("text/plain").ok())
                    .unwrap_or_default();
                if pasted.len() > MOST_BYTES_WHOLE {
                    event.prevent_default();
                    // Reading a long paste and showing it are each enough for one task.
                    let link = context.link().clone();
                    Timeout::new(0, move || link.send_message(Message::Insert(pasted))).forget();
                }
            }
            Message::Insert(pasted) => {
                let (old, Range { start, end }) =
                    (js_sys::JsString::from(area.value()), selection());
                self.all_selected = is_all_selected();
                let pasted = if pasted.contains('\r') {
                    pasted.replace("\r\n", "\n").replace('\r', "\n")
                } else {
                    pasted
                };
                self.take(
                    &[
                        old.slice(0, start).into(),
                        pasted,
                        old.slice(end, old.length()).into(),
                    ]
                    .concat(),
                    true,
                    false,
                );
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (link, props) = (context.link(), context.props());
        let parts = props.length.div_ceil(PART_BYTES);
        let turn = |label: &'static str, part: Option<usize>| {
            html! { <button class="small" aria-disabled={part.is_none().to_string()} onclick={link.batch_callback(move |_| part.map(Message::Turn))}>{ t(label) }</button> }
        };
        html! {
            <div class="editor">
                <textarea id="text" ref={&self.area} lang={props.lang} translate="no" spellcheck="false" autocapitalize="off" autocomplete="off"
                    class={classes!((props.length > 0).then_some("filled"))} aria-label={props.label} placeholder={t("placeholder")}
                    oninput={link.callback(Message::Input)} onpaste={link.callback(|event: Event| Message::Paste(wasm_bindgen::JsCast::unchecked_into(event)))}
                    onkeydown={link.callback(|_| Message::NoteSelection)} oncut={link.callback(|_| Message::NoteSelection)} />
                if self.shown.len() < props.length {
                    <p class="pager">
                        <span>{ fill("part-shown", &[&(self.part + 1).min(parts), &parts]) }</span>
                        { turn("previous", self.part.checked_sub(1)) }
                        { turn("next", (self.shown.end < props.length).then_some(self.part + 1)) }
                    </p>
                }
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        let Some(area) = self
            .area
            .cast::<HtmlTextAreaElement>()
            .filter(|_| std::mem::take(&mut self.must_fill))
        else {
            return;
        };
        let text = state::get().text();
        let part = text.get(self.shown.clone()).unwrap_or_default();
        if area.value() != part {
            area.set_value(part);
            _ = area.set_selection_range(0, 0);
            area.set_scroll_top(0);
        }
        if text.is_empty() && (is_first || state::get().replacements > 1) {
            _ = area.focus();
        }
    }
}

impl TextBox {
    fn turn_to(&mut self, part: usize) {
        let text = state::get().text();
        let start_of = |part: usize| {
            let at = (0..=(part * PART_BYTES).min(text.len()))
                .rev()
                .find(|&at| text.is_char_boundary(at))
                .unwrap_or(0);
            let nearby = text[at..]
                .char_indices()
                .take(400)
                .find(|(_, c)| c.is_whitespace());
            if part == 0 {
                0
            } else {
                nearby.map_or(at, |(space, c)| at + space + c.len_utf8())
            }
        };
        self.shown = if text.len() <= MOST_BYTES_WHOLE {
            0..text.len()
        } else {
            start_of(part)..start_of(part + 1)
        };
        (self.part, self.must_fill) = (part, true);
    }

    /// Takes the area's new content into the text.
    fn take(&mut self, content: &str, is_paste: bool, is_composing: bool) {
        let old = state::get().text();
        if self.all_selected {
            texts::forget_name();
        }
        // Who selects all and types over it means the whole text, not the part that is shown.
        let replaces_all =
            std::mem::take(&mut self.all_selected) && self.shown.len() < old.len() && !is_composing;
        let shown = if replaces_all {
            0..old.len()
        } else {
            self.shown.clone()
        };
        let new = [
            old.get(..shown.start).unwrap_or_default(),
            content,
            old.get(shown.end..).unwrap_or_default(),
        ]
        .concat();
        if replaces_all || content.len() > MOST_BYTES_WHOLE && is_paste {
            texts::replace(
                new.into(),
                if shown.len() == old.len() {
                    "text-replaced"
                } else {
                    "text-inserted"
                },
            );
        } else {
            self.shown = shown.start..shown.start + content.len();
            texts::typed(new.into(), is_paste);
        }
    }
}
