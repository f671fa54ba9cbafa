//! The window's calls, declared once. The same list yields the dispatcher and the TypeScript.

use std::path::PathBuf;

use faldone_model::{Edit, Error, Message, Result};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use ts_rs::TS;

use super::Desk;
use super::lend::Lend;
use super::typescript::{Declarations, camel_case};
use crate::views::*;

/// Sent to the window without its asking.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum DeskEvent {
    /// The queue or another program changed the archive: read again what is on screen.
    Changed,
    /// Of an import or a retrieval, which `cancel` stops. A `total` of 0 is unknown.
    Progress { done: u64, total: u64, name: String },
}

fn bad_call(detail: impl std::fmt::Display) -> Error {
    Error::usage(Message::new("error-bad-call").with("detail", detail))
}

macro_rules! calls {
    ($(
        $(#[doc = $doc:literal])*
        $receiver:ident.$name:ident($($argument:ident: $type:ty),*) -> $result:ty;
    )*) => {
        pub(super) fn declare(declarations: &mut Declarations) {
            $(
                let arguments = vec![$((stringify!($argument), declarations.name::<$type>())),*];
                let result = declarations.name::<$result>();
                declarations.call(stringify!($name), &[$($doc),*], &arguments, &result);
            )*
        }

        /// None for a call of another area.
        pub(super) fn handler(name: &str) -> Option<Handler> {
            $(if name == camel_case(stringify!($name)) {
                #[derive(Deserialize)]
                #[serde(rename_all = "camelCase")]
                struct Params { $($argument: $type),* }
                return Some(|desk, params| {
                    let Params { $($argument),* } = serde_json::from_value(params).map_err(bad_call)?;
                    let result: $result = desk.$receiver()?.$name($($argument.lend()),*)?;
                    serde_json::to_value(result).map_err(bad_call)
                });
            })*
            None
        }
    };
}

mod care;
mod configuration;
mod intake;
mod mappings;
mod origins;
mod records;
mod sending;
mod sheets;
mod transfers;

type Handler = fn(&Desk, Value) -> Result<Value>;

pub(super) fn declare(declarations: &mut Declarations) {
    records::declare(declarations);
    origins::declare(declarations);
    sending::declare(declarations);
    configuration::declare(declarations);
    mappings::declare(declarations);
    intake::declare(declarations);
    sheets::declare(declarations);
    transfers::declare(declarations);
    care::declare(declarations);
}

pub(super) fn dispatch(desk: &Desk, name: &str, params: Value) -> Result<Value> {
    let areas = [
        records::handler,
        origins::handler,
        sending::handler,
        configuration::handler,
        mappings::handler,
        intake::handler,
        sheets::handler,
        transfers::handler,
        care::handler,
    ];
    let handler = areas.iter().find_map(|handler| handler(name));
    handler.ok_or_else(|| bad_call(name))?(desk, params)
}
