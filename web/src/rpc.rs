//! Questions to a gloo worker, and its answers.

use std::cell::Cell;
use std::pin::Pin;

use gloo::worker::{Codec, HandlerId, Registrable, Worker, WorkerScope};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use crate::platform;

/// A message for the user.
pub type Failure = String;
pub type Reply = Result<ByteBuf, Failure>;
pub type Pending = Pin<Box<dyn Future<Output = Reply>>>;

pub trait Question: Into<Self::Request> {
    type Request: Serialize + DeserializeOwned + 'static;
    type Answer: Serialize + DeserializeOwned;
}

/// Declares questions with their answers, and the trait of a worker that answers them all.
#[macro_export]
macro_rules! questions {
    ($($(#[$doc:meta])* $method:ident: $name:ident { $($field:ident: $type:ty),* $(,)? } -> $answer:ty;)*) => {
        $(
            $(#[$doc])*
            #[derive(Clone, PartialEq, serde::Serialize, serde::Deserialize)]
            pub struct $name { $(pub $field: $type),* }

            impl From<$name> for Request {
                fn from(question: $name) -> Self {
                    Self::$name(question)
                }
            }

            impl $crate::rpc::Question for $name {
                type Request = Request;
                type Answer = $answer;
            }
        )*

        #[derive(serde::Serialize, serde::Deserialize)]
        pub enum Request { $($name($name)),* }

        pub trait Answers: 'static {
            $(fn $method(question: $name) -> impl Future<Output = Result<$answer, $crate::rpc::Failure>>;)*

            fn answer(request: Request) -> $crate::rpc::Pending {
                match request {
                    $(Request::$name(question) => Box::pin(async { Self::$method(question).await.map(|answer| $crate::rpc::encode(&answer)) })),*
                }
            }
        }
    };
}

#[derive(Serialize, Deserialize)]
pub enum Event {
    /// The worker runs, and holds the lock of this name for as long as it lives.
    Started(Option<String>),
    /// How much of the work under way is done, in percent.
    Progress(u8),
    Reply(u32, Reply),
}

pub fn encode(value: &impl Serialize) -> ByteBuf {
    postcard::to_allocvec(value)
        .expect("writing to memory cannot fail")
        .into()
}

pub struct Postcard;

impl Codec for Postcard {
    fn encode<I: Serialize>(input: I) -> JsValue {
        js_sys::Uint8Array::from(&encode(&input)[..]).into()
    }

    fn decode<O: for<'de> Deserialize<'de>>(input: JsValue) -> O {
        postcard::from_bytes(&js_sys::Uint8Array::from(input).to_vec())
            .expect("page and worker come from one build")
    }
}

/// The gloo worker. Requests travel as bytes, so the page need not link the code that answers them.
pub struct Service;

type Answerer = Box<dyn Fn(&[u8]) -> Option<Pending>>;

thread_local! {
    static ANSWERER: std::cell::OnceCell<Answerer> = const { std::cell::OnceCell::new() };
    static PAGE: Cell<Option<(WorkerScope<Service>, HandlerId)>> = const { Cell::new(None) };
}

/// Runs in a worker, and answers the page's questions from now on.
pub fn serve<R: DeserializeOwned + 'static>(answer: fn(R) -> Pending) {
    ANSWERER.with(|slot| {
        drop(slot.set(Box::new(move |bytes| {
            postcard::from_bytes(bytes).ok().map(answer)
        })))
    });
    Service::registrar().encoding::<Postcard>().register();
}

pub fn report_progress(done: usize, total: usize) {
    tell(Event::Progress(
        (done as u64 * 100 / total.max(1) as u64) as u8,
    ));
}

fn tell(event: Event) {
    if let Some((scope, page)) = PAGE.take() {
        scope.respond(page, event);
        PAGE.set(Some((scope, page)));
    }
}

impl Worker for Service {
    type Message = ();
    type Input = (u32, ByteBuf);
    type Output = Event;

    fn create(_: &WorkerScope<Self>) -> Self {
        Self
    }

    fn update(&mut self, _: &WorkerScope<Self>, (): ()) {}

    fn connected(&mut self, scope: &WorkerScope<Self>, page: HandlerId) {
        PAGE.set(Some((scope.clone(), page)));
        spawn_local(async { tell(Event::Started(platform::hold_lock().await.as_string())) });
    }

    fn received(&mut self, _: &WorkerScope<Self>, (id, request): Self::Input, _: HandlerId) {
        if let Some(pending) = ANSWERER.with(|slot| slot.get()?(&request)) {
            spawn_local(async move { tell(Event::Reply(id, pending.await)) });
        }
    }
}
