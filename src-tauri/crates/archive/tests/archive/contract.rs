use std::path::Path;

#[test]
fn the_windows_types_are_those_of_the_contract() {
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../ui/src/api/generated.ts");
    let current = faldone_archive::api::typescript();
    if std::env::var_os("FALDONE_UPDATE").is_some() {
        std::fs::write(&file, &current).unwrap();
    }
    let committed = std::fs::read_to_string(&file)
        .unwrap()
        .replace("\r\n", "\n");
    assert!(committed == current, "run the tests with FALDONE_UPDATE=1");
}
