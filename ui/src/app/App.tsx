import { FlaskConical } from "lucide-react";
import { Fragment, useEffect } from "react";
import { useCall } from "../api/client";
import type { ArchiveInfo } from "../api/generated";
import { ActionButton } from "../components/ActionButton";
import { DialogHost } from "../components/Dialog";
import { Loaded } from "../components/layout";
import { noLegalValue } from "../components/states";
import { Toasts } from "../components/toasts";
import { language, languageChoice, t } from "../lib/i18n";
import { Annullamenti } from "../screens/annullamenti/Annullamenti";
import { Cerca } from "../screens/cerca/Cerca";
import { Composer } from "../screens/composer/Composer";
import { Configurazione } from "../screens/configurazione/Configurazione";
import { Custodia } from "../screens/custodia/Custodia";
import { RestoreButton } from "../screens/custodia/restoring";
import { Mappatura } from "../screens/mappature/Mappatura";
import { Migrazioni } from "../screens/migrazioni/Migrazioni";
import { Amendment } from "../screens/modifiche/Amendment";
import { Panoramica } from "../screens/panoramica/Panoramica";
import { Rapporti } from "../screens/rapporti/Rapporti";
import { RecordList } from "../screens/records/RecordList";
import { Recuperi } from "../screens/recuperi/Recuperi";
import { Versamenti } from "../screens/versamenti/Versamenti";
import { closeArchive } from "../screens/welcome/archives";
import { useNumberingQuestion } from "../screens/welcome/numbering";
import { Welcome } from "../screens/welcome/Welcome";
import { Worksheet } from "../screens/worksheet/Worksheet";
import { QueueAnnouncement, WorkAnnouncement, WorkProgress } from "./activity";
import { SaveFailures } from "./SaveFailures";
import { useBatchNotice } from "./batch";
import { ErrorBoundary } from "./ErrorBoundary";
import { useMenuBar } from "./menuBar";
import { route, type Route } from "./navigation";
import { Sidebar } from "./Sidebar";

export function App() {
  const status = useCall("status", {});
  languageChoice.useValue();
  const spoken = language();
  useMenuBar(status.data);
  useEffect(() => void (document.documentElement.lang = spoken), [spoken]);
  return (
    <Fragment key={spoken}>
      <Loaded
        query={status}
        remedy={
          <>
            <RestoreButton />
            <ActionButton run={closeArchive}>{t("ui-close-archive")}</ActionButton>
          </>
        }
      >
        {(data) =>
          data.archive ? <Desk key={data.archive.dir} archive={data.archive} /> : <Welcome status={data} />
        }
      </Loaded>
      <ErrorBoundary>
        <DialogHost />
      </ErrorBoundary>
      <Toasts>
        <WorkProgress />
      </Toasts>
      <WorkAnnouncement />
    </Fragment>
  );
}

function Desk({ archive }: { archive: ArchiveInfo }) {
  const current = route.useValue();
  useBatchNotice();
  useNumberingQuestion();
  return (
    <div className="desk">
      <Sidebar archive={archive} current={current.screen} />
      <main className="fill">
        {!archive.legalValue && (
          <p className="practice-strip">
            <FlaskConical />
            <strong>{t(archive.demo ? "ui-practice-demo" : "ui-practice-test")}</strong>
            {noLegalValue(archive)}
          </p>
        )}
        <SaveFailures />
        <ErrorBoundary key={JSON.stringify(current)}>{screenFor(current, archive)}</ErrorBoundary>
      </main>
      <QueueAnnouncement />
    </div>
  );
}

function screenFor(current: Route, archive: ArchiveInfo) {
  switch (current.screen) {
    case "panoramica":
      return <Panoramica archive={archive} />;
    case "cerca":
      return <Cerca />;
    case "custodia":
      return <Custodia first={current.tab} />;
    case "fascicoli":
      return <RecordList kind="fascicolo" state={current.state} />;
    case "documenti":
      return <RecordList kind="unita" state={current.state} />;
    case "composer":
      return <Composer id={current.id} field={current.field} />;
    case "worksheet":
      return <Worksheet scope={{ fascicolo: current.fascicolo, ids: current.ids }} />;
    case "versamenti":
      return <Versamenti first={current.id} filter={current.filter} />;
    case "rapporti":
      return <Rapporti first={current.id} />;
    case "recuperi":
      return <Recuperi first={current.id} />;
    case "annullamenti":
      return <Annullamenti first={current.id} />;
    case "migrazioni":
      return <Migrazioni first={current.id} />;
    case "modifica":
      return <Amendment id={current.id} field={current.field} />;
    case "mappatura":
      return <Mappatura id={current.id} />;
    case "configurazione":
      return <Configurazione archive={archive} first={current.pane} />;
  }
}
