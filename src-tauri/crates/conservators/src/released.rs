//! The public items whose shape a release has fixed.
//!
//! The three types name the first five conservators, in Rust and in stored JSON. A later one needs
//! no change here: it is their `Other` variant, and its settings are in `other_settings`.
//! The rest is kept only for programs that call it. Faldone itself uses [`Connection`].

use std::collections::BTreeMap;
use std::io::{Read, Seek, Write};
use std::sync::Arc;

use faldone_model::{Error, Key, Problem, Rapporto, Result};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;
use ts_rs::TS;

use crate::http::Failure;
use crate::services::not_offered;
use crate::{
    AnnulmentOrder, AnnulmentReply, Connection, ConnectionStep, Files, Inspection, Journal,
    Package, PackageFile, Part, PartState, Polled, PreIngestObject, Provider, Retrieval,
    RetrievalKind, Retry, Secrets, Standing, Subject, Uso, Verdict, aruba, dax, flat, handover,
    legaldoc, mailbox, parer, registry,
};

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Conservatore {
    /// Given by the archive; it outlives a change of name.
    pub id: String,
    pub nome: String,
    pub tipo: TipoConservatore,
    pub uso: Uso,
    pub parer: parer::Settings,
    pub aruba: aruba::Settings,
    pub dax: dax::Settings,
    pub legaldoc: legaldoc::Settings,
    pub handover: handover::Settings,
    /// For a conservator that answers by report.
    pub posta: mailbox::Settings,
    /// By the name of a provider, and stored beside the others: see [`Conservatore::settings`].
    #[serde(flatten, deserialize_with = "of_providers")]
    #[ts(skip)]
    pub other_settings: BTreeMap<String, Value>,
}

/// Any other key is dropped, which is how an edit to a misspelt path comes to be refused.
fn of_providers<'de, D: Deserializer<'de>>(from: D) -> Result<BTreeMap<String, Value>, D::Error> {
    let mut settings = BTreeMap::<String, Value>::deserialize(from)?;
    settings.retain(|name, _| registry::named(name).is_some());
    Ok(settings)
}

/// The name of a conservator's provider.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, TS)]
#[ts(type = "string")]
pub enum TipoConservatore {
    #[default]
    Parer,
    Aruba,
    Legaldoc,
    Dax,
    /// Arancia, or any conservator to which a person delivers.
    Handover,
    Other(&'static dyn Provider),
}

impl TipoConservatore {
    pub(crate) fn of(provider: &'static dyn Provider) -> Self {
        let released = [
            Self::Parer,
            Self::Aruba,
            Self::Legaldoc,
            Self::Dax,
            Self::Handover,
        ];
        let found = released.into_iter().find(|one| one.provider() == provider);
        found.unwrap_or(Self::Other(provider))
    }

    pub(crate) fn provider(self) -> &'static dyn Provider {
        match self {
            Self::Parer => &parer::Parer,
            Self::Aruba => &aruba::Aruba,
            Self::Legaldoc => &legaldoc::Legaldoc,
            Self::Dax => &dax::Dax,
            Self::Handover => &handover::Handover,
            Self::Other(provider) => provider,
        }
    }
}

impl Serialize for TipoConservatore {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(self.provider().name())
    }
}

impl<'de> Deserialize<'de> for TipoConservatore {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let name = String::deserialize(from)?;
        let tipo = registry::named(&name).map(Self::of);
        tipo.ok_or_else(|| D::Error::custom(format!("unknown conservator `{name}`")))
    }
}

/// The name of the provider whose class a mapping fills. A tipologia has at most one mapping of
/// each kind.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, TS)]
#[ts(type = "string")]
pub enum MappingKind {
    #[default]
    Aruba,
    Legaldoc,
    Dax,
    Other(&'static dyn Provider),
}

impl MappingKind {
    /// None for a provider that needs no mapping.
    pub fn of(provider: &'static dyn Provider) -> Option<Self> {
        provider.classes()?;
        Some(match TipoConservatore::of(provider) {
            TipoConservatore::Aruba => Self::Aruba,
            TipoConservatore::Legaldoc => Self::Legaldoc,
            TipoConservatore::Dax => Self::Dax,
            _ => Self::Other(provider),
        })
    }

    /// A conservator that could take it, for a preview.
    pub fn conservatore(self) -> TipoConservatore {
        match self {
            Self::Aruba => TipoConservatore::Aruba,
            Self::Legaldoc => TipoConservatore::Legaldoc,
            Self::Dax => TipoConservatore::Dax,
            Self::Other(provider) => TipoConservatore::of(provider),
        }
    }
}

impl Serialize for MappingKind {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.conservatore().serialize(to)
    }
}

impl<'de> Deserialize<'de> for MappingKind {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let provider = TipoConservatore::deserialize(from)?.provider();
        Self::of(provider).ok_or_else(|| D::Error::custom(format!("{provider:?} has no mapping")))
    }
}

impl Conservatore {
    /// Use [`Conservatore::connection`].
    pub fn connect(&self, secrets: Secrets) -> Box<dyn Connector> {
        Box::new(Adapter {
            tipo: self.tipo,
            connection: self.connection(secrets),
        })
    }

    /// Use [`Conservatore::verify`].
    pub fn inspect(
        &self,
        zip: impl Read + Seek,
        kind: RetrievalKind,
        sent: &Package,
        rapporto: &[u8],
    ) -> Result<Inspection> {
        match self.tipo {
            TipoConservatore::Parer => parer::verify::inspect(zip, kind, sent, rapporto),
            TipoConservatore::Dax => dax::inspect(zip, sent),
            _ => flat::inspect(zip, sent, rapporto),
        }
    }
}

/// Use [`Problem::NotOffered`].
pub fn is_not_offered(error: &Error) -> bool {
    error.is(Problem::NotOffered)
}

/// Use [`Problem::LoginRefused`].
pub fn is_refused_login(error: &Error) -> bool {
    error.is(Problem::LoginRefused)
}

/// Declares `Connector`, and `Adapter`'s implementation of it. The listed calls are the same in
/// [`Connection`].
macro_rules! connector {
    ($($call:ident($($argument:ident: $type:ty),*) -> $answer:ty;)*) => {
        /// Use [`Connection`], which has one way to send and one to retrieve.
        pub trait Connector: Send + Sync {
            fn send(&self, package: &Package, files: &Arc<dyn Files>, may_be_stored: bool) -> Verdict;

            fn send_noting(
                &self,
                package: &Package,
                files: &Arc<dyn Files>,
                may_be_stored: bool,
                _journal: &dyn Journal,
            ) -> Verdict {
                self.send(package, files, may_be_stored)
            }

            fn retrieve(&self, _: &Package, _: RetrievalKind, _: &mut dyn Write) -> Result<()> {
                Err(not_offered())
            }

            fn fetch(&self, subject: &Subject, retrieval: &Retrieval, out: &mut dyn Write) -> Result<()> {
                match retrieval.is_partial() {
                    true => Err(not_offered()),
                    false => self.retrieve(subject.first_package()?, retrieval.kind, out),
                }
            }

            $(fn $call(&self, $(_: $type),*) -> Result<$answer> {
                Err(not_offered())
            })*
        }

        impl Connector for Adapter {
            fn send(&self, package: &Package, files: &Arc<dyn Files>, may_be_stored: bool) -> Verdict {
                self.send_without_journal(package, files, may_be_stored)
            }

            fn send_noting(
                &self,
                package: &Package,
                files: &Arc<dyn Files>,
                may_be_stored: bool,
                journal: &dyn Journal,
            ) -> Verdict {
                self.connection.send(package, files, may_be_stored, journal)
            }

            fn retrieve(&self, package: &Package, kind: RetrievalKind, out: &mut dyn Write) -> Result<()> {
                self.connection.retrieve(&self.subject_of(package)?, &kind.into(), out)
            }

            fn fetch(&self, subject: &Subject, retrieval: &Retrieval, out: &mut dyn Write) -> Result<()> {
                self.connection.retrieve(subject, retrieval, out)
            }

            $(fn $call(&self, $($argument: $type),*) -> Result<$answer> {
                self.connection.$call($($argument),*)
            })*
        }
    };
}

connector! {
    receipt_of(file: &PackageFile, part: &Part, identifier: &str) -> Vec<u8>;
    poll(package: &Package, ticket: &str) -> Polled;
    dry_run(package: &Package, files: &Arc<dyn Files>) -> Rapporto;
    rapporti(subject: &Subject) -> Vec<Vec<u8>>;
    standing(subject: &Subject) -> Standing;
    pre_ingest_standing(object: &PreIngestObject) -> Standing;
    annul(order: &AnnulmentOrder) -> AnnulmentReply;
    test_connection() -> Vec<ConnectionStep>;
}

struct Adapter {
    tipo: TipoConservatore,
    connection: Box<dyn Connection>,
}

impl Adapter {
    /// LegalDoc's files could not be held together as a unit.
    fn send_without_journal(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
    ) -> Verdict {
        match self.tipo {
            TipoConservatore::Legaldoc => {
                Failure::undelivered(not_offered().message, Retry::ByHand).into()
            }
            _ => self
                .connection
                .send(package, files, may_be_stored, &NoJournal),
        }
    }

    /// Only ParER can be asked with a package alone. Aruba refuses in words of its own.
    fn subject_of(&self, package: &Package) -> Result<Subject> {
        match self.tipo {
            TipoConservatore::Parer => Ok(parer::subject_of(package, &parer::parsed(package)?)),
            TipoConservatore::Aruba => Ok(Subject {
                key: Key {
                    registro: None,
                    anno: String::new(),
                    numero: String::new(),
                },
                sent: Vec::new(),
            }),
            _ => Err(not_offered()),
        }
    }
}

/// It keeps nothing and cannot be read, so a connection that depends on its notes sends nothing.
struct NoJournal;

impl Journal for NoJournal {
    fn state(&self, _: &str) -> Result<PartState> {
        Err(not_offered())
    }

    fn held_files(&self) -> Result<Vec<String>> {
        Err(not_offered())
    }

    fn begin(&self, _: &str, _: &str) -> Result<()> {
        Ok(())
    }

    fn finish(&self, _: &str, _: Option<&[u8]>) -> Result<()> {
        Ok(())
    }
}
