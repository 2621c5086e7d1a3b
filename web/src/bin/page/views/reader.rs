//! The text, word by word. It is a tree of regions, of which only those near the screen have content.

use std::ops::Range;
use std::rc::Rc;

use gloo::utils::{body, document, document_element, window};
use js_sys::Array;
use pratyay::{Category, Features, Source, TokenKind};
use pratyay_web::questions::{GetBlock, Move};
use pratyay_web::views::{BlockToken, Card, Hint, Outline, Place};
use pratyay_web::words::{locale, t};
use wasm_bindgen::prelude::*;
use web_sys::{
    Element, HtmlElement, IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit,
};
use yew::prelude::*;

use crate::actions::analysis;
use crate::link::use_answer_at;
use crate::state::{self, use_app};

const BRANCHES: usize = 12;

#[component]
pub fn Reader() -> Html {
    let state = use_app();
    let Some(outline) = state.outline.clone() else {
        return Html::default();
    };
    let onclick = |event: MouseEvent| {
        let number = |selector: &str, name: &str| {
            event
                .target_dyn_into::<Element>()?
                .closest(selector)
                .ok()??
                .get_attribute(name)?
                .parse()
                .ok()
        };
        if let (Some(block), Some(token)) = (
            number("[data-block]", "data-block"),
            number("[data-token]", "data-token"),
        ) {
            analysis::select(Place { block, token });
        }
    };
    let announcement = state.card.as_ref().map(|card| {
        let reading = card.readings.first().map(|chosen| {
            format!(
                "{}, {}, {}",
                chosen.root,
                chosen.meaning,
                locale().features(chosen.features)
            )
        });
        format!(
            "{}: {}",
            card.word,
            reading.unwrap_or_else(|| t("damaged").into())
        )
    });
    let region = Region {
        blocks: 0..outline.blocks.len(),
        outline: outline.clone(),
        revision: state.revision,
        card: state.card.clone(),
        interlinear: state.interlinear,
        shows_all: state.shows_all,
    };
    html! {
        <div class="text-column">
            { legend(&outline, state.coloured) }
            <div class={classes!("reader", state.coloured.then_some("coloured"), state.interlinear.then_some("interlinear"))}
                role="group" tabindex="0" aria-label={t("reader")} {onclick} onkeydown={on_key}>
                <div lang={outline.language.code()} translate="no"><RegionView ..region /></div>
            </div>
            <p class="printed-in-part">{ t("printed-in-part") }</p>
            <p class="unseen" role="status">{ announcement.as_deref().map(crate::parts::marked) }</p>
        </div>
    }
}

fn on_key(event: KeyboardEvent) {
    let step = match event.key().as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() || event.shift_key() => return,
        "Escape" => return state::update(|state| state.card = None),
        "Enter" => Move::Stay,
        "Home" => Move::First,
        "End" => Move::Last,
        "ArrowRight" => Move::NextWord,
        "ArrowLeft" => Move::PreviousWord,
        "ArrowDown" => Move::NextSentence,
        "ArrowUp" => Move::PreviousSentence,
        _ => return,
    };
    event.prevent_default();
    analysis::step(step);
}

fn legend(outline: &Outline, coloured: bool) -> Html {
    let is_damaged = matches!(outline.hint, Some(Hint::Damaged(_)));
    let marks = [
        ("learned", outline.known < outline.words),
        ("guess", outline.known + outline.learned < outline.words),
        ("damaged", is_damaged),
    ];
    let categories = [
        Category::Noun,
        Category::Name,
        Category::Pronoun,
        Category::Adjective,
        Category::Verb,
        Category::Adverb,
        Category::Postposition,
    ];
    let category = |category: Category| html! { <li class={category_class(category)}>{ locale().features(category.into()) }</li> };
    html! {
        <ul class={classes!("legend", coloured.then_some("coloured"))} aria-label={t("legend")}>
            { for marks.into_iter().filter(|mark| mark.1).map(|(name, _)| html! { <li class={name}>{ t(name) }</li> }) }
            if coloured { { for categories.map(category) } }
        </ul>
    }
}

fn category_class(category: Category) -> Option<&'static str> {
    Features::from(category).names().next()
}

#[derive(Clone, Properties)]
struct Region {
    blocks: Range<usize>,
    outline: Rc<Outline>,
    revision: u32,
    /// The card of the selected word, if that word is in this region.
    card: Option<Rc<Card>>,
    interlinear: bool,
    shows_all: bool,
}

impl PartialEq for Region {
    fn eq(&self, other: &Self) -> bool {
        let selected = |region: &Self| region.card.as_ref().map(Rc::as_ptr);
        (
            &self.blocks,
            self.revision,
            (self.interlinear, self.shows_all),
            selected(self),
        ) == (
            &other.blocks,
            other.revision,
            (other.interlinear, other.shows_all),
            selected(other),
        ) && Rc::ptr_eq(&self.outline, &other.outline)
    }
}

impl Region {
    /// In lines, until the content has been laid out.
    fn estimated_height(&self) -> u32 {
        let letters_in_a_line =
            (body().client_width().min(760) as u32 / if self.interlinear { 22 } else { 9 }).max(1);
        self.outline.blocks[self.blocks.clone()]
            .iter()
            .map(|(letters, breaks)| letters / letters_in_a_line + breaks / 2 + 1)
            .sum()
    }

    fn part(&self, blocks: Range<usize>) -> Self {
        Self {
            card: self
                .card
                .clone()
                .filter(|card| blocks.contains(&card.place.block)),
            blocks,
            ..self.clone()
        }
    }
}

#[component]
fn RegionView(region: &Region) -> Html {
    let (node, is_near) = (use_node_ref(), use_state_eq(|| region.blocks.start == 0));
    let (observed, setter) = (node.clone(), is_near.setter());
    use_effect_with((), move |()| {
        let on_change = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            let entry: IntersectionObserverEntry = entries.at(-1).unchecked_into();
            if !entry.is_intersecting() {
                // Emptied, the region keeps the height that it had.
                hold_height(
                    &entry.target(),
                    &format!("{}px", entry.bounding_client_rect().height() as u32),
                );
            }
            setter.set(entry.is_intersecting());
        });
        let options = IntersectionObserverInit::new();
        options.set_root_margin("500px 0px");
        let observer =
            IntersectionObserver::new_with_options(on_change.as_ref().unchecked_ref(), &options)
                .ok();
        observer
            .iter()
            .zip(observed.cast::<Element>())
            .for_each(|(observer, element)| observer.observe(&element));
        move || drop((observer.map(|observer| observer.disconnect()), on_change))
    });
    let (sized, lines) = (node.clone(), region.estimated_height());
    use_effect_with(lines, move |lines| {
        _ = sized
            .cast::<Element>()
            .map(|element| hold_height(&element, &format!("{}em", lines * 2)))
    });

    let size = region.blocks.len().div_ceil(BRANCHES).max(1);
    let parts = region
        .blocks
        .clone()
        .step_by(size)
        .map(|start| region.part(start..(start + size).min(region.blocks.end)));
    html! {
        <div class="region" ref={node}>
            if *is_near || region.shows_all || region.card.is_some() {
                if region.blocks.len() == 1 { <BlockView ..region.clone() /> } else { { for parts.map(|part| html! { <RegionView ..part /> }) } }
            }
        </div>
    }
}

/// The style sheet gives this height to a region while it is empty.
fn hold_height(region: &Element, height: &str) {
    _ = region
        .unchecked_ref::<HtmlElement>()
        .style()
        .set_property("--height", height);
}

fn top_of_selected() -> Option<f64> {
    let word = document().query_selector(".word.selected").ok()??;
    Some(word.get_bounding_client_rect().top())
}

fn is_on_screen(top: &f64) -> bool {
    (0.0..f64::from(document_element().client_height())).contains(top)
}

#[component]
fn BlockView(region: &Region) -> Html {
    let (index, node) = (region.blocks.start, use_node_ref());
    let fetched = use_answer_at(GetBlock { index }, region.revision);
    let block = fetched
        .as_deref()
        .or((index == 0).then_some(&region.outline.first_block));
    let (within, selected) = (
        node.clone(),
        region.card.as_ref().map(|card| card.place.token),
    );
    use_effect_with((selected, block.is_some()), move |_| {
        if let Some(word) = within
            .cast::<Element>()
            .and_then(|block| block.query_selector(".selected").ok()?)
        {
            let options = web_sys::ScrollIntoViewOptions::new();
            options.set_block(web_sys::ScrollLogicalPosition::Nearest);
            word.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
    // A block is seldom as high as was estimated, and must not push the selected word away.
    let top_before = use_mut_ref(|| None);
    if block.is_some() && node.get().is_none() {
        top_before.replace(top_of_selected().filter(is_on_screen));
    }
    use_effect_with(block.is_some(), move |_| {
        if let Some(before) = top_before.take()
            && let Some(now) = top_of_selected()
        {
            window().scroll_by_with_x_and_y(0.0, now - before);
        }
    });
    let Some(block) = block else {
        return Html::default();
    };
    let in_unit = |at: usize| {
        region
            .card
            .iter()
            .flat_map(|card| &card.units)
            .flat_map(|unit| &unit.words)
            .any(|word| word.0 == at)
    };
    let token = |(at, token): (usize, &BlockToken)| {
        let mark = if selected == Some(at) {
            Some("selected")
        } else {
            in_unit(at).then_some("in-unit")
        };
        html! { <>{ token_view(at, token, mark, region.interlinear) }{ &token.gap }</> }
    };
    html! { <p ref={node} data-block={index.to_string()} class={classes!(block.ends_paragraph.then_some("ends-paragraph"))}>{ for block.tokens.iter().enumerate().map(token) }</p> }
}

fn token_view(
    at: usize,
    token: &BlockToken,
    mark: Option<&'static str>,
    interlinear: bool,
) -> Html {
    let status = match (token.kind, token.source) {
        (TokenKind::Damaged, _) => Some("damaged"),
        (TokenKind::Word, None) => Some("guess"),
        (TokenKind::Word, Some(source)) => (source != Source::Lexicon).then(|| source.name()),
        _ => return html! { { &token.text } },
    };
    let class = classes!("word", status, mark, category_class(token.category));
    if !interlinear {
        return html! { <span {class} data-token={at.to_string()}>{ &token.text }</span> };
    }
    html! {
        <span {class} data-token={at.to_string()}>
            <span>{ &token.text }</span>
            <small>{ if token.root == token.text { "" } else { &token.root } }</small>
            <small lang={if token.gloss.is_empty() { t("locale") } else { "en" }}>
                { if token.gloss.is_empty() { locale().features(token.category.into()) } else { token.gloss.clone() } }
            </small>
            <small class="grammar" lang={t("locale")}>{ &token.grammar }</small>
        </span>
    }
}
