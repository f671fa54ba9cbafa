import { FluentBundle, FluentResource } from "@fluent/bundle";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector, LOOKS } from "./support/inspect.js";
import { configure, injectFaults, received } from "./support/practice.js";
import { withAccepted } from "./support/steps.js";

const NAMES = ["Decreto di nomina.pdf", "Parere della commissione edilizia.pdf", "Verbale di gara.pdf"];

function translator(language) {
  const folder = join(import.meta.dirname, "../../assets/i18n", language);
  const bundle = new FluentBundle(language, { useIsolating: false });
  for (const name of readdirSync(folder))
    bundle.addResource(new FluentResource(readFileSync(join(folder, name), "utf8")));
  return (id, args) => bundle.formatPattern(bundle.getMessage(id).value, args);
}

async function tourRetrieval({ window, t, look, open, dismiss }) {
  await open("ui-rapporti");
  await window.click(t("ui-review"));
  await window.fill(t("ui-review-note"), "Controllato con l’ufficio protocollo.");
  await window.click(t("ui-review-confirm"));
  await window.find({ css: ".review strong" });
  await look("rapporto");
  await window.click(t("ui-retrieve"));
  await window.click(t("retrieval-esibizione"));
  await look("retrieve");
  await window.click(t("ui-retrieve-and-verify"));
  await window.find({ css: ".entries" });
  await look("recupero");
  await window.choose(t("ui-sent-by-others"), [t("ui-by-key")]);
  const key = { registro: "PG", anno: String(new Date().getFullYear()), numero: "1" };
  for (const [name, value] of Object.entries(key)) await window.fill(t(`ui-key-${name}`), value);
  await window.click(t("ui-read-state"));
  await window.find({ css: "[data-standing]" });
  await look("by-key");
  await dismiss();
  await window.choose(t("ui-sent-by-others"), [t("ui-pre-ingest")]);
  await look("pre-ingest");
  await dismiss();
}

async function tourAmendment({ desk, window, t, look, open, dismiss }) {
  await open("ui-versamenti");
  await window.click(t("ui-ask-now"));
  await window.find({ css: "[data-standing]" });
  await look("state");
  await window.click(t("ui-open-unita"));
  await window.click(t("ui-amend-or-annul"));
  await look("preserved-unit");
  await window.click(t("ui-update-metadata"));
  await window.find({ css: ".amended-parts" });
  await window.fillPath("oggetto", "Verbale di gara, seconda seduta");
  await look("update");
  await window.click(t("ui-send"));
  await window.find({ css: "[type=submit]" });
  await look("update-send");
  await dismiss();
  await window.click(t("ui-discard-amendment"));
  await window.click(t("ui-discard"));
  await window.choose(t("ui-amend-or-annul"), [t("ui-add-document")]);
  await window.pick(
    t("ui-pick-files"),
    ...(await writeFiles(desk.home, { "Ricevuta.pdf": pdf("Ricevuta") })),
  );
  await look("addition-role");
  await window.click(t("ui-continue"));
  await window.find({ css: ".amended-parts" });
  await look("addition");
}

async function tourAnnulment({ window, server, t, look, open, dismiss }) {
  await (await received(server, "unita"))[1].setState("IN_ARCHIVIO");
  await open("ui-documenti");
  await window.click(t("ui-select-all"));
  await window.click(t("ui-retrieve"));
  await injectFaults(server, [
    { service: "recupero", fault: "alteredFile" },
    { service: "recupero", fault: "http500" },
  ]);
  await window.click(t("ui-retrieve-and-verify"));
  await window.see(t("ui-retrieval-outcome"), "[role=dialog]");
  await look("retrieved-many");
  await dismiss();
  await open("ui-documenti");
  await window.click(t("ui-select-all"));
  await window.click(t("ui-more-actions"));
  await look("selection");
  await window.click(t("ui-annul-some", { count: 3 }));
  await window.find({ css: ".candidates .badge" });
  await window.fill(t("ui-motivazione"), "Versati per errore nella struttura sbagliata.");
  await window.click(t("ui-annul-understood"));
  await look("annul");
  await window.click(t("ui-annul-confirm", { count: 3 }));
  await window.find({ css: "[data-outcome=refused]" });
  await look("annullamento");
}

async function tourQueue({ desk, window, server, t, look, open, dismiss }) {
  const drafts = await writeFiles(await desk.folder("altri"), {
    "Nota.pdf": pdf("Nota"),
    "Avviso.pdf": pdf("Avviso"),
  });
  await configure(
    server,
    ({ registri }) => (registri.find(({ code }) => code === "PG").number_pattern = "1"),
  );
  await desk.cli("import", ...drafts);
  await open("ui-documenti");
  await window.see("Nota.pdf", ".table-row");
  await window.click(t("ui-select-all"));
  await window.click(t("ui-send"));
  await window.click(t("ui-send-later"));
  await look("schedule");
  await window.click(t("ui-schedule"));
  await window.click(t("ui-manage-queue"));
  await look("scheduled");
  await window.press("Escape");
  for (const name of ["Nota.pdf", "Avviso.pdf"]) {
    await window.click(name, "[role=grid]");
    await window.see(name, "article");
    await window.click(t("ui-send-now"));
    await window.see(t("state-rejected"), "article .badge");
  }
  await configure(server, (settings) => (settings.password = "cambiata"));
  await open("ui-configurazione");
  await window.clickOn({ css: ".subnav button", index: 1 });
  await window.click("ParER di prova");
  await window.find({ css: "button", name: t("ui-test-connection") });
  await look("connection-settings");
  await window.click(t("ui-test-connection"));
  await window.find({ css: "[data-result=failed]" });
  await look("connection");
  await dismiss();
  await open("ui-versamenti");
  await window.find({ css: ".failures" });
  await look("failures");
  await window.click(t("ui-check-credentials"));
  await window.find({ css: "[data-path=conservatori]" });
}

for (const { name, language, choices } of LOOKS) {
  deskTest(`every service is translated, fits and is accessible (${name})`, async (desk) => {
    const { window, server } = await withAccepted(desk, NAMES);
    for (const choice of choices) await window.prefer(choice);
    const t = translator(language);
    const guide = {
      desk,
      window,
      server,
      t,
      look: inspector(window, `services-${name}`).look,
      open: (screen) => window.click(t(screen), ".sidebar"),
      dismiss: () => window.clickOn({ css: "[role=dialog] .footer button", within: "body" }),
    };
    for (const tour of [tourRetrieval, tourAmendment, tourAnnulment, tourQueue]) await tour(guide);
  });
}
