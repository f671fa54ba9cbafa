//! One connection to each conservator, shared by the threads of a program.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Mutex};

use faldone_conservators::{ConnectionStep, Connector, Conservatore, Secrets, is_refused_login};
use faldone_model::{Error, Result};

use super::secrets;
use crate::features::{lifecycle, practice};
use crate::kernel::{Kernel, locked};

type Connected = (Conservatore, Secrets, Arc<dyn Connector>);

#[derive(Default)]
struct Connections {
    /// Kept while nothing about them changes, so that a token is reused.
    connectors: Mutex<HashMap<String, Connected>>,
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

pub(crate) fn connector_for(kernel: &Kernel, id: &str) -> Result<Arc<dyn Connector>> {
    let (conservatore, catalogue, version) = kernel.read_context(|context| {
        let conservatore = context.conservatore(id)?.clone();
        Ok((
            conservatore,
            Arc::clone(&context.catalogue),
            context.catalogue_version,
        ))
    })?;
    let conservatore = practice::addressed(kernel, conservatore, &catalogue, version)?;
    let secrets = secrets::secrets_of(&conservatore);
    let connections = kernel.shared.get::<Connections>();
    let mut connectors = locked(&connections.connectors);
    let known = connectors
        .get(id)
        .filter(|(was, with, _)| *was == conservatore && *with == secrets);
    if let Some((.., connector)) = known {
        return Ok(Arc::clone(connector));
    }
    set_working(kernel, id, false);
    let connector: Arc<dyn Connector> = conservatore.connect(secrets.clone()).into();
    connectors.insert(
        id.to_owned(),
        (conservatore, secrets, Arc::clone(&connector)),
    );
    Ok(connector)
}

/// Any call outside the queue. A refused login pauses the conservator here too.
pub(crate) fn ask<T>(
    kernel: &Kernel,
    conservatore: &str,
    call: impl FnOnce(&dyn Connector) -> Result<T>,
) -> Result<T> {
    let answer = call(&*connector_for(kernel, conservatore)?);
    if let Some(error) = answer
        .as_ref()
        .err()
        .filter(|error| is_refused_login(error))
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
    let steps = connector_for(kernel, &id)?.test_connection()?;
    let problems = steps.iter().filter_map(|step| step.problem.clone());
    if let Some(error) = problems.map(Error::refusal).find(is_refused_login) {
        kernel.write(|context| lifecycle::pause(context.db, &id, &error.message))?;
    } else if steps.iter().all(|step| step.problem.is_none()) {
        kernel.write(|context| lifecycle::lift_login_pause(context.db, &id))?;
        kernel.news.wake();
    }
    Ok(steps)
}
