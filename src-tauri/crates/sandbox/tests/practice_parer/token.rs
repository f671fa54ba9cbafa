//! The token endpoint.

use crate::http::field;
use crate::practice::{CLIENT, Practice, Reply, STATE, opening};
use crate::samples::recupero;

#[test]
fn both_grants_give_a_token_that_opens_recovery() {
    let practice = Practice::with_unit();
    practice.configure(|settings| settings.password = "perché & come".into());
    for grant in [
        "client_credentials",
        "password&username=utente_prova&password=perch%C3%A9+%26+come",
    ] {
        let (status, granted) = practice.ask_token(&format!("grant_type={grant}&{CLIENT}"));
        assert_eq!((status, granted["expires_in"].as_u64()), (200, Some(300)));
        let parts = [field("VERSIONE", "1.3"), field("XMLSIP", recupero())];
        Reply::read(practice.post(STATE, granted["access_token"].as_str(), &parts))
            .assert_is("POSITIVO", "");
    }
}

#[test]
fn refusals_follow_oauth() {
    let practice = Practice::start();
    let cases = [
        (CLIENT.to_owned(), 400, "invalid_request"),
        (
            format!("grant_type=implicit&{CLIENT}"),
            400,
            "unsupported_grant_type",
        ),
        (
            "grant_type=client_credentials&client_id=client_prova".to_owned(),
            401,
            "invalid_client",
        ),
        (
            format!("grant_type=password&username=utente_prova&password=no&{CLIENT}"),
            401,
            "invalid_grant",
        ),
    ];
    for (form, status, error) in cases {
        assert_eq!(
            practice.ask_token(&form),
            (status, serde_json::json!({ "error": error }))
        );
    }
}

#[test]
fn an_expired_token_is_refused_even_beside_a_good_password() {
    let practice = Practice::with_unit();
    practice.configure(|settings| settings.token_lifetime_seconds = 0);
    let response = practice
        .post(STATE, Some(&practice.token()), &opening("1.3", recupero()))
        .unwrap();
    assert_eq!(response.status, 401);
}
