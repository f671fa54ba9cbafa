//! Every call, declared once. A line names a feature's function, and from it come the method of
//! `Archive`, the window's handler and its TypeScript.
//!
//! A call under `window` is in the window's contract, and one under `library` is not. Only a `pub`
//! one can be called from another crate. One `with progress` sends `progress` events to the
//! window, and `cancel` stops it.

use std::path::{Path, PathBuf};

use faldone_model::field::Form;
use faldone_model::{
    Catalogue, Edit, Error, Finding, Kind, Message, Rapporto, Result, Ruolo, Soggetto, State,
};
use serde::Deserialize;
use serde_json::Value;

use super::Desk;
use super::argument::Argument;
use super::typescript::{Declarations, camel_case};
use crate::views::*;
use crate::{Archive, ImportOptions, Progress};

type Owned<T> = <T as Argument<'static>>::Owned;
type Handler = fn(&Desk, Value) -> Result<Value>;
type Area = (fn(&mut Declarations), fn(&str) -> Option<Handler>);

fn bad_call(detail: impl std::fmt::Display) -> Error {
    Error::usage(Message::new("error-bad-call").with("detail", detail))
}

/// The window's side of some calls. `$receiver` is the method of `Desk` that gives what has them.
macro_rules! contract {
    ($receiver:ident: $(
        $(#[doc = $doc:literal])*
        fn $name:ident($($argument:ident: $type:ty),*) $(with $progress:ident)? -> $result:ty;
    )*) => {
        pub(super) fn declare(declarations: &mut Declarations) {
            $(
                let arguments = vec![$((stringify!($argument), declarations.name::<Owned<$type>>())),*];
                let result = declarations.name::<$result>();
                declarations.call(stringify!($name), &[$($doc),*], &arguments, &result);
            )*
        }

        /// None for a call of another feature.
        pub(super) fn handler(name: &str) -> Option<Handler> {
            $(if name == camel_case(stringify!($name)) {
                return Some(|desk, _params| {
                    $(let $argument: Owned<$type> = argument(&_params, stringify!($argument))?;)*
                    let result: $result = desk
                        .$receiver()?
                        .$name($(Argument::from_owned(&$argument),)* $(&desk.$progress())?)?;
                    serde_json::to_value(result).map_err(bad_call)
                });
            })*
            None
        }
    };
}

macro_rules! methods {
    ($feature:ident: $(
        $(#[doc = $doc:literal])*
        $visibility:vis fn $name:ident($($argument:ident: $type:ty),*) $(with $progress:ident)? -> $result:ty;
    )*) => {
        impl Archive {$(
            $(#[doc = $doc])*
            $visibility fn $name(&self, $($argument: $type,)* $($progress: Progress)?) -> Result<$result> {
                crate::features::$feature::$name(&self.kernel, $($argument,)* $($progress)?)
            }
        )*}
    };
}

macro_rules! calls {
    (
        from $feature:ident;
        window {$(
            $(#[doc = $doc:literal])*
            $visibility:vis fn $name:ident $arguments:tt $(with $progress:ident)? -> $result:ty;
        )*}
        $(library { $($others:tt)* })?
    ) => {
        methods!($feature: $($(#[doc = $doc])* $visibility fn $name $arguments $(with $progress)? -> $result;)* $($($others)*)?);
        contract!(archive: $($(#[doc = $doc])* fn $name $arguments $(with $progress)? -> $result;)*);
    };
}

mod catalogue;
mod composing;
mod conservatori;
mod desk;
mod drops;
mod first_contact;
mod intake;
mod mappings;
mod migration;
mod monitor;
mod outcomes;
mod practice;
mod preserved;
mod previews;
mod publication;
mod reconciliation;
mod retrieval;
mod safekeeping;
mod search;
mod sending;

macro_rules! areas {
    ($($area:ident),*) => {
        const AREAS: &[Area] = &[$(($area::declare, $area::handler)),*];
    };
}

areas!(
    catalogue,
    composing,
    conservatori,
    desk,
    drops,
    first_contact,
    intake,
    mappings,
    migration,
    monitor,
    outcomes,
    practice,
    preserved,
    previews,
    publication,
    reconciliation,
    retrieval,
    safekeeping,
    search,
    sending
);

/// One that is left out counts as `null`.
fn argument<T: for<'a> Deserialize<'a>>(params: &Value, name: &str) -> Result<T> {
    let name = camel_case(name);
    T::deserialize(&params[&name]).map_err(|error| bad_call(format!("{name}: {error}")))
}

pub(super) fn declare(declarations: &mut Declarations) {
    AREAS.iter().for_each(|(declare, _)| declare(declarations));
}

pub(super) fn dispatch(desk: &Desk, name: &str, params: Value) -> Result<Value> {
    let handler = AREAS.iter().find_map(|(_, handler)| handler(name));
    handler.ok_or_else(|| bad_call(name))?(desk, params)
}
