import { CloudOff, Download, FileQuestion, FileSearch, Maximize2 } from "lucide-react";
import { lazy, Suspense, useState, type ReactNode } from "react";
import { call, useCall } from "../api/client";
import { isApiError } from "../api/errors";
import { Problem, type FileDescription, type Preview } from "../api/generated";
import { is } from "../api/known";
import { say, t } from "../lib/i18n";
import { ActionButton } from "./ActionButton";
import { Badge } from "./Badge";
import { IconButton } from "./Button";
import { Dialog, openDialog } from "./Dialog";
import { Invoice, Mail, Signatures } from "./FileContent";
import { Segmented } from "./inputs";
import { EmptyState, Loaded } from "./layout";
import { saveAs } from "./saveAs";
import { attempt } from "./toasts";
import { ZoomedPage } from "./ZoomedPage";

const PdfView = lazy(() => import("./PdfView"));

export interface NamedFile {
  name: string;
  sha256: string;
}

export function saveCopy({ name, sha256 }: NamedFile) {
  return saveAs(name, (path) => call("exportFile", { sha256, path }));
}

export function enlarge(file: NamedFile) {
  openDialog(
    <Dialog title={file.name} wide tall>
      <FilePreview file={file} />
    </Dialog>,
  );
}

/** A file beside the form or the worksheet that is being filled in from it. */
export function PreviewPane({ file, chooser }: { file: NamedFile | undefined; chooser?: ReactNode }) {
  if (!file)
    return <EmptyState icon={FileSearch} title={t("ui-preview-choose")} text={t("ui-preview-choose.help")} />;
  return (
    <>
      <div className="bar slim">
        {chooser ?? (
          <span className="grow clip small" title={`${file.name}\nSHA-256 ${file.sha256}`}>
            {file.name}
          </span>
        )}
        <IconButton icon={Download} label={t("ui-save-copy")} onClick={() => attempt(() => saveCopy(file))} />
        <IconButton icon={Maximize2} label={t("ui-enlarge")} onClick={() => enlarge(file)} />
      </div>
      <FilePreview file={file} />
    </>
  );
}

type View = "readable" | "original" | "signatures";

export function FilePreview({ file }: { file: NamedFile }) {
  const description = useCall("describeFile", { sha256: file.sha256 }, { isConstant: true });
  const { error } = description;
  if (isApiError(error) && is(error.message, Problem.FileReleased)) {
    return <EmptyState icon={CloudOff} title={t("ui-file-released")} text={say(error.message)} />;
  }
  return (
    <Loaded query={description}>{(data) => <Views key={file.sha256} file={file} about={data} />}</Loaded>
  );
}

function Views({ file, about }: { file: NamedFile; about: FileDescription }) {
  const { invoices, mail, signers, pdfA } = about;
  const offered: Record<View, boolean> = {
    readable: invoices.length > 0 || mail !== null,
    original: true,
    signatures: signers.length > 0,
  };
  const views = (Object.keys(offered) as View[]).filter((each) => offered[each]);
  const [view, setView] = useState(views[0] ?? "original");
  const options = views.map((value) => ({ value, label: t(`ui-view-${value}`) }));
  return (
    <>
      {(views.length > 1 || pdfA) && (
        <div className="bar slim">
          {views.length > 1 && (
            <Segmented label={t("ui-preview")} value={view} options={options} onChange={setView} />
          )}
          {pdfA && <Badge tone="neutral">{t("ui-declares-pdf-a", { level: pdfA })}</Badge>}
        </div>
      )}
      {view === "original" ? (
        <Original file={file} />
      ) : (
        <div className="scroll pad stack" tabIndex={0} role="group" aria-label={file.name}>
          {view === "signatures" && <Signatures file={about} />}
          {view === "readable" && invoices.map((invoice, index) => <Invoice key={index} invoice={invoice} />)}
          {view === "readable" && mail && <Mail mail={mail} />}
        </div>
      )}
    </>
  );
}

function Original({ file }: { file: NamedFile }) {
  const preview = useCall("previewFile", { sha256: file.sha256 }, { isConstant: true });
  return (
    <Loaded query={preview}>
      {(data) => (
        <PreviewView key={file.sha256} preview={data} name={file.name} advice={t("ui-preview-none.help")}>
          <ActionButton icon={Download} run={() => saveCopy(file)}>
            {t("ui-save-copy")}
          </ActionButton>
        </PreviewView>
      )}
    </Loaded>
  );
}

interface PreviewViewProps {
  preview: Preview;
  name: string;
  /** What to say and to offer for a file that cannot be shown. */
  advice: string;
  children?: ReactNode;
}

export function PreviewView({ preview, name, advice, children }: PreviewViewProps) {
  switch (preview.kind) {
    case "text":
      return (
        <pre className="xml scroll" tabIndex={0} aria-label={name}>
          {preview.text}
          {preview.truncated && <p className="muted">{t("ui-preview-truncated")}</p>}
        </pre>
      );
    case "image":
      return (
        <ZoomedPage name={name}>
          {(width) => <img src={preview.dataUrl} alt={name} style={{ width }} />}
        </ZoomedPage>
      );
    case "pdf":
      return (
        <Suspense>
          <PdfView base64={preview.base64} name={name} />
        </Suspense>
      );
    case "none":
      return (
        <EmptyState icon={FileQuestion} title={t("ui-preview-none")} text={advice}>
          {children}
        </EmptyState>
      );
  }
}
