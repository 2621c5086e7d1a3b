//! A table that a worker holds: filtered, sorted and shown a page at a time.

use std::rc::Rc;

use pratyay_web::listing::{Listing, PAGE_SIZE, Query, is_number};
use pratyay_web::questions::{self, TableId};
use pratyay_web::tools;
use pratyay_web::words::{fill, number, t};
use yew::prelude::*;

use super::{marked, value_of, word_link};
use crate::link::use_answer;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    /// A table of the analysis worker. Without one, it is the tools' table that the label names.
    #[prop_or_default]
    pub table: Option<TableId>,
    /// What to show under a row that was opened, given the row's place.
    #[prop_or_default]
    pub details: Option<Callback<usize, Html>>,
}

#[derive(Clone, PartialEq)]
struct View {
    query: UseStateHandle<Query>,
    opened: UseStateHandle<Option<usize>>,
    label: AttrValue,
    details: Option<Callback<usize, Html>>,
}

#[derive(PartialEq, Properties)]
struct RowsProps<Q: PartialEq> {
    question: Q,
    view: View,
}

#[component]
pub fn DataTable(props: &Props) -> Html {
    let view = View {
        query: use_state(Query::default),
        opened: use_state(|| None),
        label: props.label.clone(),
        details: props.details.clone(),
    };
    let (query, opened) = ((*view.query).clone(), view.opened.setter());
    use_effect_with(props.table, move |_| opened.set(None));
    let filter = view.query.clone();
    let oninput = move |event: InputEvent| {
        filter.set(Query {
            filter: value_of(&event),
            page: 0,
            sort: filter.sort,
        })
    };
    html! {
        <div class="data-table">
            <input type="search" aria-label={t("filter")} placeholder={t("filter")} {oninput} />
            if let Some(table) = props.table {
                <AnalysisRows question={questions::GetRows { table, query }} {view} />
            } else {
                <ToolsRows question={tools::GetRows { table: props.label.to_string(), query }} {view} />
            }
        </div>
    }
}

#[component]
fn AnalysisRows(props: &RowsProps<questions::GetRows>) -> Html {
    props.view.render(use_answer(props.question.clone()), true)
}

#[component]
fn ToolsRows(props: &RowsProps<tools::GetRows>) -> Html {
    props.view.render(use_answer(props.question.clone()), false)
}

impl View {
    fn render(&self, listing: Option<Rc<Listing>>, links_roots: bool) -> Html {
        let Some(listing) = listing else {
            return html! { <p class="empty">{ t("working") }</p> };
        };
        if listing.total == 0 {
            return html! { <p class="empty">{ t("no-rows") }</p> };
        }
        let row = |(place, cells): &(usize, Vec<String>)| {
            let (place, is_open, opened) =
                (*place, *self.opened == Some(*place), self.opened.setter());
            let cell = |(at, text): (usize, &String)| {
                let content = match &self.details {
                    Some(_) if at == 0 => {
                        let opened = opened.clone();
                        html! { <button class="opener" aria-expanded={is_open.to_string()} onclick={move |_| opened.set((!is_open).then_some(place))}>{ marked(text) }</button> }
                    }
                    _ if links_roots && listing.columns[at] == "root" => word_link(text),
                    _ => marked(text),
                };
                html! { <td class={classes!(is_number(text).then_some("number"), listing.columns.get(at).map(|name| format!("column-{name}")))}>{ content }</td> }
            };
            html! {
                <>
                    <tr>{ for cells.iter().enumerate().map(cell) }</tr>
                    if let Some(details) = self.details.as_ref().filter(|_| is_open) {
                        <tr class="details"><td colspan={cells.len().to_string()}>{ word_link(&cells[0]) }{ details.emit(place) }</td></tr>
                    }
                </>
            }
        };
        html! {
            <>
                <div class="scrolls" role="region" tabindex="0" aria-label={t(&self.label).to_owned()}>
                    <table>
                        <thead><tr>{ for (0..listing.columns.len()).map(|column| self.heading(&listing, column)) }</tr></thead>
                        <tbody>{ for listing.rows.iter().map(row) }</tbody>
                    </table>
                </div>
                { self.pager(&listing) }
            </>
        }
    }

    fn heading(&self, listing: &Listing, column: usize) -> Html {
        let descends = self
            .query
            .sort
            .filter(|sort| sort.0 == column)
            .map(|sort| sort.1);
        let is_numeric = listing.rows.iter().all(|row| is_number(&row.1[column]));
        let (query, name) = (self.query.clone(), &listing.columns[column]);
        let onclick = move |_| {
            query.set(Query {
                sort: Some((column, descends.map_or(is_numeric, |descends| !descends))),
                page: 0,
                filter: query.filter.clone(),
            })
        };
        let order = descends.map(|descends| if descends { "descending" } else { "ascending" });
        html! { <th scope="col" class={classes!(is_numeric.then_some("number"), format!("column-{name}"))} aria-sort={order}><button {onclick}>{ t(name) }</button></th> }
    }

    fn pager(&self, listing: &Listing) -> Html {
        let (first, last) = (
            listing.page * PAGE_SIZE,
            listing.page * PAGE_SIZE + listing.rows.len(),
        );
        let turn = |label: &'static str, page: Option<usize>| {
            let query = self.query.clone();
            let onclick = move |_| {
                query.set(Query {
                    page: page.unwrap_or(query.page),
                    ..(*query).clone()
                })
            };
            html! { <button class="small" aria-disabled={page.is_none().to_string()} {onclick}>{ t(label) }</button> }
        };
        html! {
            <p class="pager">
                <span role="status">{ fill("rows-shown", &[&number(first + 1), &number(last), &number(listing.total)]) }</span>
                if listing.total > PAGE_SIZE {
                    { turn("previous", listing.page.checked_sub(1)) }
                    { turn("next", (last < listing.total).then_some(listing.page + 1)) }
                }
            </p>
        }
    }
}
