//! One web worker, as something to ask and await.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use document::Message;
use futures::channel::oneshot;
use js_sys::{Array, ArrayBuffer, Uint8Array};
use protocol::{Call, Reply, Request, Response};
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent};

use crate::browser::host;
use crate::language;
use crate::notices::Notice;

/// Why a request got no useful answer.
#[derive(Debug)]
pub enum Fault {
    /// The worker crashed, or ran out of memory.
    Died,
    /// A part of the app could not be fetched.
    NotLoaded,
    /// The worker understood, and said no.
    Refused(Message),
}

/// A reply and its attachments.
pub type Answer = (Reply, Vec<JsValue>);

/// A running engine. Dropping it ends the thread at once, whatever it is doing.
pub struct Worker {
    line: Rc<Line>,
    _listener: Closure<dyn Fn(Event)>,
}

struct Line {
    thread: web_sys::Worker,
    /// Who waits for a reply, in the order that they asked.
    waiting: RefCell<VecDeque<oneshot::Sender<Array>>>,
    dead: Cell<bool>,
}

impl Worker {
    pub async fn start() -> Result<Self, Fault> {
        let thread = host::start_worker().await.map_err(|_| Fault::NotLoaded)?;
        let line = Rc::new(Line { thread, waiting: RefCell::default(), dead: Cell::new(false) });
        let listener = Closure::<dyn Fn(Event)>::new({
            let line = Rc::clone(&line);
            move |event| line.receive(event)
        });
        line.thread.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        line.thread.set_onerror(Some(listener.as_ref().unchecked_ref()));
        Ok(Self { line, _listener: listener })
    }

    pub fn is_dead(&self) -> bool {
        self.line.dead.get()
    }

    /// Sends a request and waits for its reply.
    pub async fn ask(&self, request: Request, attachments: &[JsValue]) -> Result<Answer, Fault> {
        match self.call(request.into(), attachments).await? {
            (Response::Reply(reply), attachments) => Ok((reply, attachments)),
            _ => Err(Fault::Died),
        }
    }

    /// Sends any call and waits for its response. Buffers among the attachments are given away.
    pub async fn call(
        &self,
        call: Call,
        attachments: &[JsValue],
    ) -> Result<(Response, Vec<JsValue>), Fault> {
        if self.is_dead() {
            return Err(Fault::Died);
        }
        let head = Uint8Array::from(protocol::encode(&(language::locale(), call)).as_slice());
        let message = Array::of1(&head.buffer()).concat(&attachments.iter().collect::<Array>());
        let buffers = message.filter(&mut |part, _, _| part.is_instance_of::<ArrayBuffer>());
        self.line.thread.post_message_with_transfer(&message, &buffers).map_err(|_| Fault::Died)?;

        let (reply, replied) = oneshot::channel();
        self.line.waiting.borrow_mut().push_back(reply);
        let message = replied.await.map_err(|_| Fault::Died)?;
        match protocol::decode(&Uint8Array::new(&message.shift()).to_vec()) {
            Some(Response::Reply(Reply::Refused(why))) => Err(Fault::Refused(why)),
            Some(response) => Ok((response, message.to_vec())),
            None => Err(Fault::Died),
        }
    }
}

impl Line {
    fn receive(&self, event: Event) {
        let reply = event.dyn_ref::<MessageEvent>().and_then(|event| event.data().dyn_into().ok());
        if let Some(reply) = reply {
            if let Some(asker) = self.waiting.borrow_mut().pop_front() {
                let _ = asker.send(reply);
            }
        } else if !self.dead.replace(true) {
            event.prevent_default();
            self.thread.terminate();
            self.waiting.borrow_mut().clear();
            Notice::WorkerReplaced.post();
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.line.thread.set_onmessage(None);
        self.line.thread.set_onerror(None);
        self.line.thread.terminate();
    }
}
