//! One connection to each conservator, shared by the threads of a program.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Mutex};

use faldone_conservators::{Connection, ConnectionStep, Conservatore, Secrets};
use faldone_model::rapporto::CheckResult;
use faldone_model::{Error, Problem, Result};

use super::secrets;
use crate::features::{lifecycle, practice};
use crate::kernel::{Kernel, locked};

type Connected = (Conservatore, Secrets, Arc<dyn Connection>);

#[derive(Default)]
struct Connections {
    /// Kept while nothing about them changes, so that a token is reused.
    open: Mutex<HashMap<String, Connected>>,
    working: Mutex<HashSet<String>>,
}

/// The conservators whose last call went through. Any other gets one call at a time, so that a
/// wrong password is tried once and not once for each thread.
pub(crate) fn working(kernel: &Kernel) -> HashSet<String> {
    locked(&kernel.shared.get::<Connections>().working).clone()
}

pub(crate) fn set_working(kernel: &Kernel, id: &str, is_working: bool) {
    let connections = kernel.shared.get::<Connections>();
    match is_working {
        true => locked(&connections.working).insert(id.to_owned()),
        false => locked(&connections.working).remove(id),
    };
}

pub(crate) fn connection_to(kernel: &Kernel, id: &str) -> Result<Arc<dyn Connection>> {
    let (conservatore, catalogue, version) = kernel.read_context(|context| {
        let conservatore = context.conservatore(id)?.clone();
        Ok((
            conservatore,
            Arc::clone(&context.catalogue),
            context.catalogue_version,
        ))
    })?;
    let conservatore = practice::addressed(kernel, conservatore, &catalogue, version)?;
    let secrets = secrets::secrets_of(&conservatore)?;
    let connections = kernel.shared.get::<Connections>();
    let mut open = locked(&connections.open);
    let known = open
        .get(id)
        .filter(|(was, with, _)| *was == conservatore && *with == secrets);
    if let Some((.., connection)) = known {
        return Ok(Arc::clone(connection));
    }
    set_working(kernel, id, false);
    let connection: Arc<dyn Connection> = conservatore.connection(secrets.clone()).into();
    open.insert(
        id.to_owned(),
        (conservatore, secrets, Arc::clone(&connection)),
    );
    Ok(connection)
}

/// Any call outside the queue. A refused login pauses the conservator here too.
pub(crate) fn ask<T>(
    kernel: &Kernel,
    conservatore: &str,
    call: impl FnOnce(&dyn Connection) -> Result<T>,
) -> Result<T> {
    let answer = call(&*connection_to(kernel, conservatore)?);
    if let Some(error) = answer
        .as_ref()
        .err()
        .filter(|error| error.is(Problem::LoginRefused))
    {
        kernel.write(|context| lifecycle::pause(context.db, conservatore, &error.message))?;
        kernel.news.wake();
    }
    answer
}

/// A refused login pauses the conservator, and a test that passes lifts such a pause.
pub(crate) fn test_connection(kernel: &Kernel, conservatore: &str) -> Result<Vec<ConnectionStep>> {
    let id =
        kernel.read_context(|context| Ok(context.named_conservatore(conservatore)?.id.clone()))?;
    let steps = connection_to(kernel, &id)?.test_connection()?;
    let problems = steps.iter().filter_map(|step| step.problem.clone());
    if let Some(error) = problems
        .map(Error::refusal)
        .find(|error| error.is(Problem::LoginRefused))
    {
        kernel.write(|context| lifecycle::pause(context.db, &id, &error.message))?;
    } else if steps.iter().all(|step| step.result != CheckResult::Failed) {
        kernel.write(|context| lifecycle::lift_login_pause(context.db, &id))?;
        kernel.news.wake();
    }
    Ok(steps)
}
