//! The page's end of a worker: it starts the worker when needed, and notices when it dies.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::thread::LocalKey;

use futures_channel::oneshot;
use gloo::timers::callback::Timeout;
use gloo::worker::{Spawnable, WorkerBridge};
use pratyay_web::rpc::{Event, Failure, Postcard, Question, Reply, Service, encode};
use pratyay_web::words::t;
use pratyay_web::{platform, questions, tools};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::actions;
use crate::state::use_app;

const MILLISECONDS_TO_START: u32 = 120_000;

thread_local! {
    pub static ANALYSIS: Link = Link::new(&ANALYSIS, "start-worker.js", actions::analysis::restart);
    pub static TOOLS: Link = Link::new(&TOOLS, "start-tools.js", || ());
}

/// Which worker answers a kind of request.
pub trait Routed {
    const LINK: &'static LocalKey<Link>;
}

impl Routed for questions::Request {
    const LINK: &'static LocalKey<Link> = &ANALYSIS;
}

impl Routed for tools::Request {
    const LINK: &'static LocalKey<Link> = &TOOLS;
}

pub struct Link {
    own: &'static LocalKey<Link>,
    script: &'static str,
    on_death: fn(),
    pub on_progress: RefCell<Callback<u8>>,
    bridge: RefCell<Option<WorkerBridge<Service>>>,
    start_timeout: RefCell<Option<Timeout>>,
    waiting: RefCell<BTreeMap<u32, oneshot::Sender<Reply>>>,
    questions_asked: Cell<u32>,
    /// Tells a worker's late events from those of the one that replaced it.
    life: Cell<u32>,
}

impl Link {
    fn new(own: &'static LocalKey<Link>, script: &'static str, on_death: fn()) -> Self {
        let (on_progress, bridge, start_timeout, waiting, questions_asked, life) =
            Default::default();
        Self {
            own,
            script,
            on_death,
            on_progress,
            bridge,
            start_timeout,
            waiting,
            questions_asked,
            life,
        }
    }

    fn send(&self, request: serde_bytes::ByteBuf) -> oneshot::Receiver<Reply> {
        let ((sender, receiver), id) = (
            oneshot::channel(),
            self.questions_asked.replace(self.questions_asked.get() + 1),
        );
        self.waiting.borrow_mut().insert(id, sender);
        self.bridge
            .borrow_mut()
            .get_or_insert_with(|| self.spawn())
            .send((id, request));
        receiver
    }

    fn spawn(&self) -> WorkerBridge<Service> {
        let (own, life) = (self.own, self.life.get());
        self.start_timeout
            .replace(Some(Timeout::new(MILLISECONDS_TO_START, move || {
                own.with(|link| link.died(life))
            })));
        let on_event = move |event| own.with(|link| link.receive(life, event));
        Service::spawner()
            .encoding::<Postcard>()
            .with_loader(true)
            .callback(on_event)
            .spawn(&platform::asset_url(self.script))
    }

    fn receive(&self, life: u32, event: Event) {
        match event {
            _ if life != self.life.get() => {}
            Event::Started(lock) => {
                self.start_timeout.take();
                let own = self.own;
                spawn_local(async move {
                    let Some(lock) = lock else { return };
                    platform::when_released(&lock).await;
                    own.with(|link| link.died(life));
                });
            }
            Event::Progress(percent) => self.on_progress.borrow().clone().emit(percent),
            Event::Reply(id, reply) => {
                _ = self
                    .waiting
                    .borrow_mut()
                    .remove(&id)
                    .map(|sender| sender.send(reply))
            }
        }
    }

    /// Reports an error that the worker of this script has thrown.
    pub fn crashed(&self, script: &str) {
        if script == self.script && self.bridge.borrow().is_some() {
            self.died(self.life.get());
        }
    }

    fn died(&self, life: u32) {
        if life == self.life.get() {
            self.stop();
            (self.on_death)();
        }
    }

    /// Gives up on the worker and on all that it was asked. The next question starts another.
    pub fn stop(&self) {
        self.life.set(self.life.get() + 1);
        self.bridge.take();
        self.waiting.take();
    }
}

pub fn ask<Q: Question<Request: Routed>>(
    question: Q,
) -> impl Future<Output = Result<Q::Answer, Failure>> {
    let reply = Q::Request::LINK.with(|link| link.send(encode(&question.into())));
    async {
        postcard::from_bytes(&reply.await.map_err(|_| t("worker-stopped"))??)
            .map_err(|_| t("worker-stopped").into())
    }
}

/// Whether a question failed because its worker died, which has been reported as such.
pub fn is_death(failure: &str) -> bool {
    failure == t("worker-stopped")
}

/// The answer to a question, asked again whenever it or the analysis changes. Until the new
/// answer arrives, the last one stays.
#[hook]
pub fn use_answer<Q>(question: Q) -> Option<Rc<Q::Answer>>
where
    Q: Question<Request: Routed> + Clone + PartialEq + 'static,
{
    let revision = use_app().revision;
    use_answer_at(question, revision)
}

/// As [`use_answer`], for a component that is told the revision and need not follow all state.
#[hook]
pub fn use_answer_at<Q>(question: Q, revision: u32) -> Option<Rc<Q::Answer>>
where
    Q: Question<Request: Routed> + Clone + PartialEq + 'static,
{
    let answer = use_state(|| None);
    let setter = answer.setter();
    use_effect_with((question, revision), move |(question, _)| {
        let (reply, is_current) = (ask(question.clone()), Rc::new(Cell::new(true)));
        let outdate = is_current.clone();
        spawn_local(async move {
            match reply.await {
                _ if !is_current.get() => {}
                Ok(answer) => setter.set(Some(Rc::new(answer))),
                Err(failure) if is_death(&failure) => {}
                Err(failure) => actions::fail(failure),
            }
        });
        move || outdate.set(false)
    });
    (*answer).clone()
}
