//! Turns the JSON of a call into the arguments that a feature's function borrows.

use faldone_model::{Kind, Ruolo};

use crate::views::{Change, DropRule, RetrievalKind};

pub(super) trait Argument<'a> {
    /// What is read from JSON, and declared in TypeScript.
    type Owned;

    fn from_owned(owned: &'a Self::Owned) -> Self;
}

impl<'a, T: ToOwned + ?Sized> Argument<'a> for &'a T {
    type Owned = T::Owned;

    fn from_owned(owned: &'a T::Owned) -> Self {
        std::borrow::Borrow::borrow(owned)
    }
}

impl<'a, T: Argument<'a>> Argument<'a> for Option<T> {
    type Owned = Option<T::Owned>;

    fn from_owned(owned: &'a Self::Owned) -> Self {
        owned.as_ref().map(T::from_owned)
    }
}

macro_rules! passed_by_value {
    ($($type:ty),*) => {$(
        impl Argument<'_> for $type {
            type Owned = Self;

            fn from_owned(owned: &Self) -> Self {
                *owned
            }
        }
    )*};
}

passed_by_value!(
    bool,
    u16,
    u32,
    usize,
    i64,
    Change,
    DropRule,
    Kind,
    RetrievalKind,
    Ruolo
);
