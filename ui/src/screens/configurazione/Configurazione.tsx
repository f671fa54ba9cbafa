import { useState, type ReactNode } from "react";
import { act } from "../../api/actions";
import { useSection } from "../../api/history";
import { useCatalogueDraft, useIntake, useSetup } from "../../api/drafts";
import type { ArchiveInfo, Finding, Voce } from "../../api/generated";
import { toneOf } from "../../components/Badge";
import { Loading, Page } from "../../components/layout";
import { ErrorNotice, Notice } from "../../components/Notice";
import { SaveState } from "../../components/SaveState";
import { FindingCount, findingsOn, sheetFor, sheetsOf, SheetView, type Sheet } from "../../form/FormTabs";
import { ItemHooksContext, type ItemHooks } from "../../form/itemHooks";
import { sourceOf, type Reveal } from "../../form/source";
import { say, t } from "../../lib/i18n";
import { asList, asText, valueAt } from "../../lib/paths";
import { Producers } from "../acquisizione/Producers";
import { MappingList } from "../mappature/MappingList";
import { ArchivePane } from "./ArchivePane";
import { CatalogueBar, Versions } from "./catalogue";
import "./configurazione.css";
import { ConnectionTest } from "./ConnectionTest";
import { Secrets } from "./Secrets";
import { ImportTitolario, outlineOf } from "./titolario";

const GROUPS = ["setup", "catalogue", "intake", "desk"] as const;

interface Pane {
  group: (typeof GROUPS)[number];
  id: string;
  label: string;
  findings?: Finding[];
  content: ReactNode;
}

export function Configurazione({ archive, first }: { archive: ArchiveInfo; first?: string }) {
  const setup = useSetup();
  const catalogue = useCatalogueDraft();
  const intake = useIntake();
  const [chosen, setChosen] = useState<{ id?: string; reveal?: Reveal }>({ id: first });
  const setupSheets = setup.view?.form.parts.flatMap((part) => sheetsOf(part, sourceOf(setup))) ?? [];
  const catalogueSheets =
    catalogue.view?.form.parts.flatMap((part) => sheetsOf(part, sourceOf(catalogue))) ?? [];

  const intakeSheets = intake.view?.form.parts.flatMap((part) => sheetsOf(part, sourceOf(intake))) ?? [];

  function secretsAt(path: string) {
    const conservatore = setup.view?.setup.conservatori.find((_, index) => path === `conservatori/${index}`);
    return (
      conservatore && (
        <>
          <Secrets
            slots={setup.view?.secrets.filter((slot) => slot.conservatore === conservatore.id) ?? []}
          />
          <div className="row">
            <ConnectionTest conservatore={conservatore.id} />
          </div>
        </>
      )
    );
  }
  const outline = outlineOf(asList(valueAt(catalogue.value, "titolario")) as Partial<Voce>[]);
  const itemHooks: ItemHooks = {
    outline: (path) => outline[Number(/^titolario\/(\d+)$/.exec(path)?.[1])],
    checkRemoval: (path) =>
      /^conservatori\/\d+$/.test(path)
        ? act("checkConservatoreRemoval", { conservatore: asText(valueAt(setup.value, `${path}/id`)) })
        : undefined,
  };
  const paneOf =
    (group: Pane["group"], extras: (path: string) => ReactNode) =>
    (sheet: Sheet): Pane => ({
      group,
      id: group + sheet.id,
      label: say(sheet.tab.label),
      findings: findingsOn(sheet),
      content: <SheetView sheet={sheet} reveal={chosen.reveal} extras={extras} />,
    });
  const panes: Pane[] = [
    ...setupSheets.map(paneOf("setup", secretsAt)),
    { group: "setup", id: "mappings", label: t("ui-mappings"), content: <MappingList /> },
    ...catalogueSheets.map(paneOf("catalogue", (path) => path === "titolario" && <ImportTitolario />)),
    {
      group: "catalogue",
      id: "versions",
      label: t("ui-versions"),
      content: catalogue.view && <Versions view={catalogue.view} />,
    },
    ...intakeSheets.map(paneOf("intake", () => null)),
    {
      group: "intake",
      id: "producers",
      label: t("ui-producers"),
      content: intake.view && <Producers view={intake.view} />,
    },
    { group: "desk", id: "archive", label: t("ui-archive"), content: <ArchivePane archive={archive} /> },
  ];
  const open = panes.find((pane) => pane.id === chosen.id) ?? panes[0];
  useSection(open?.id ?? "");
  const loadError = setup.loadError ?? catalogue.loadError ?? intake.loadError;
  const heading = { title: t("ui-configurazione"), subtitle: t("ui-configurazione.help") };
  if (!open || (!loadError && !(setup.view && catalogue.view && intake.view))) {
    return (
      <Page {...heading}>
        <Loading />
      </Page>
    );
  }

  function revealInCatalogue({ path }: Finding) {
    const sheet = sheetFor(catalogueSheets, path);
    if (sheet) setChosen({ id: `catalogue${sheet.id}`, reveal: { path } });
  }
  const { view, sheets } = {
    setup: { view: setup.view, sheets: setupSheets },
    catalogue: { view: catalogue.view, sheets: catalogueSheets },
    intake: { view: intake.view, sheets: intakeSheets },
    desk: { view: undefined, sheets: [] },
  }[open.group];
  const onNoField = view?.findings.filter(({ path }) => !sheetFor(sheets, path)) ?? [];
  return (
    <Page {...heading}>
      <div className="split">
        <nav className="panel subnav" aria-label={t("ui-configurazione")}>
          {GROUPS.map((group) => (
            <section key={group}>
              <h3>{t(`ui-group-${group}`)}</h3>
              {panes
                .filter((pane) => pane.group === group)
                .map(({ id, label, findings }) => (
                  <button
                    key={id}
                    type="button"
                    aria-current={id === open.id ? "page" : undefined}
                    onClick={() => setChosen({ id })}
                  >
                    <span className="grow clip">{label}</span>
                    <FindingCount findings={findings ?? []} />
                  </button>
                ))}
            </section>
          ))}
        </nav>
        <section className="panel fill">
          <header className="bar">
            <h2 className="grow clip">{open.label}</h2>
            {open.group !== "desk" && <SaveState drafts={[setup, catalogue, intake]} />}
            {open.group === "catalogue" && catalogue.view && (
              <CatalogueBar view={catalogue.view} onReveal={revealInCatalogue} />
            )}
          </header>
          <div key={open.id} className="scroll pad stack">
            {loadError !== undefined && <ErrorNotice error={loadError} />}
            {onNoField.map((finding, index) => (
              <Notice key={index} tone={toneOf(finding)}>
                {say(finding.message)}
              </Notice>
            ))}
            <ItemHooksContext value={itemHooks}>{open.content}</ItemHooksContext>
          </div>
        </section>
      </div>
    </Page>
  );
}
