//! Hands a call's owned arguments to functions that borrow them.

use std::path::{Path, PathBuf};

use faldone_model::{Kind, Soggetto};

use crate::views::*;

pub(super) trait Lend<'a> {
    type As;
    fn lend(&'a self) -> Self::As;
}

macro_rules! lend {
    ($($owned:ty => $lent:ty),*: |$value:ident| $conversion:expr) => {$(
        impl<'a> Lend<'a> for $owned {
            type As = $lent;
            fn lend(&'a self) -> Self::As {
                let $value = self;
                $conversion
            }
        }
    )*};
}

lend!(bool => Self, u32 => Self, usize => Self, i64 => Self: |value| *value);
lend!(DropRule => Self, Kind => Self, Change => Self, RetrievalKind => Self: |value| *value);
lend!(String => &'a str, PathBuf => &'a Path: |value| value);
lend!(TableOptions => &'a Self, Target => &'a Self, Soggetto => &'a Self, MappingStart => &'a Self: |value| value);
lend!(WorksheetQuery => &'a Self, DropChoices => &'a Self: |value| value);
lend!(RecordQuery => &'a Self, VersamentoQuery => &'a Self: |value| value);
lend!(JoinOptions => &'a Self, TitolarioOptions => &'a Self: |value| value);
lend!(AuditQuery => &'a Self, CareSchedule => &'a Self: |value| value);
lend!(Retrieval => &'a Self, RemoteKey => &'a Self: |value| value);
lend!(AnnulmentRequest => &'a Self, PreIngestObject => &'a Self: |value| value);
lend!(faldone_model::Ruolo => Self: |value| *value);
lend!(HandoverOutcome => &'a Self, MigrationRequest => &'a Self: |value| value);
lend!(Option<PathBuf> => Option<&'a Path>: |value| value.as_deref());
lend!(Option<String> => Option<&'a str>: |value| value.as_deref());

impl<'a, T: 'a> Lend<'a> for Vec<T> {
    type As = &'a [T];
    fn lend(&'a self) -> Self::As {
        self
    }
}
