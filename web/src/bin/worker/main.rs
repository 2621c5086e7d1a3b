//! The worker that analyses and learns.

mod concordance;
mod dictionary;
mod document;
mod exports;
mod learning;
mod reading;
mod search;
mod session;
mod shelf;

use pratyay_learn::{Change, Report};
use pratyay_script::{Scheme, repair_mojibake, to_unicode};
use pratyay_web::languages::Language;
use pratyay_web::listing::Listing;
use pratyay_web::questions::*;
use pratyay_web::rpc::{self, Failure};
use pratyay_web::views::*;

type Answer<T> = Result<T, Failure>;

struct Analysis;

fn main() {
    rpc::serve(Analysis::answer);
}

impl Answers for Analysis {
    async fn set_locale(question: SetLocale) -> Answer<()> {
        pratyay_web::words::set_locale(question.locale);
        Ok(())
    }

    async fn analyse(question: Analyse) -> Answer<Option<Outline>> {
        Ok(session::open(question.text)
            .await?
            .map(|session| session.outline()))
    }

    async fn cancel(_: Cancel) -> Answer<()> {
        session::cancel();
        Ok(())
    }

    async fn warm_up(question: WarmUp) -> Answer<()> {
        session::warm_up(question.text).await
    }

    async fn load_meanings(_: LoadMeanings) -> Answer<bool> {
        session::current().await?.shelf.load_meanings().await
    }

    async fn convert(Convert { text, conversion }: Convert) -> Answer<String> {
        let scheme = match conversion {
            Conversion::KrutiDev => Scheme::KrutiDev,
            Conversion::Wx => Scheme::Wx,
            Conversion::Itrans => Scheme::Itrans,
            Conversion::Iso15919 => Scheme::Iso15919,
            Conversion::Casual => {
                return Ok(search::from_casual(&session::current().await?.shelf, &text));
            }
            Conversion::Mojibake => {
                return repair_mojibake(&text)
                    .ok_or_else(|| pratyay_web::words::t("beyond-repair").into());
            }
        };
        Ok(to_unicode(&text, scheme))
    }

    async fn block(question: GetBlock) -> Answer<Block> {
        Ok(session::current().await?.block(question.index))
    }

    async fn card(question: GetCard) -> Answer<Option<Card>> {
        Ok(session::current().await?.card(question.from, question.step))
    }

    async fn occurrences(question: GetOccurrences) -> Answer<Occurrences> {
        Ok(session::current()
            .await?
            .occurrences(&question.of, question.most))
    }

    async fn suggest(question: Suggest) -> Answer<Vec<Suggestion>> {
        dictionary::suggest(&question.query).await
    }

    async fn word(question: GetWord) -> Answer<WordView> {
        dictionary::word(&question.word, question.category).await
    }

    async fn rows(question: GetRows) -> Answer<Listing> {
        Ok(question
            .query
            .apply(&session::current().await?.table(question.table)))
    }

    async fn proposals(question: GetProposals) -> Answer<ProposalsView> {
        Ok(session::current()
            .await?
            .proposals(question.most, question.sure_from))
    }

    async fn step(question: GetStep) -> Answer<StepView> {
        Ok(session::current().await?.step(question.index))
    }

    async fn paradigms(question: GetParadigms) -> Answer<Vec<ParadigmView>> {
        let choices = session::current()
            .await?
            .shelf
            .analyzer()
            .paradigms_for(&question.root)
            .into_iter();
        Ok(choices
            .map(|choice| ParadigmView {
                name: choice.name,
                features: choice.features,
                forms: choice.forms,
            })
            .collect())
    }

    async fn lexicon(question: GetLexicon) -> Answer<LexiconView> {
        Ok(session::current().await?.lexicon(&question.filter))
    }

    async fn edit(question: EditLexicon) -> Answer<(Vec<Change>, Outline)> {
        let undo = session::current().await?.edit(question.edit).await?;
        Ok((undo, session::relearn().await?.outline()))
    }

    async fn export_lexicon(question: ExportLexicon) -> Answer<(Language, String)> {
        let shelf = session::current().await?.shelf.clone();
        let text = if question.stored {
            shelf.stored_text().await?
        } else {
            shelf.lexicon.borrow().to_string()
        };
        Ok((shelf.language, text))
    }

    async fn report(question: GetReport) -> Answer<Report> {
        Ok(session::current().await?.report(&question.texts))
    }

    async fn export(question: Export) -> Answer<String> {
        session::current()
            .await?
            .export(question.subject, question.format)
    }
}
