import { ChevronLeft, ChevronRight } from "lucide-react";
import {
  getDocument,
  GlobalWorkerOptions,
  PDFWorker,
  type PDFDocumentProxy,
} from "pdfjs-dist/legacy/build/pdf.mjs";
import workerAddress from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";
import { useEffect, useRef, useState } from "react";
import { t } from "../lib/i18n";
import { IconButton } from "./Button";
import { Notice } from "./Notice";
import { ZoomedPage } from "./ZoomedPage";

GlobalWorkerOptions.workerSrc = workerAddress;
/** Shared, because starting one takes longer than drawing a page, and a worksheet shows many. */
const worker = new PDFWorker();

/** A PDF drawn as pictures: nothing in it can run, link or load anything. */
export default function PdfView({ base64, name }: { base64: string; name: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [pdf, setPdf] = useState<PDFDocumentProxy | "unreadable">();
  const [page, setPage] = useState(1);
  const [shownWidth, setShownWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(() => setShownWidth(canvas.current?.clientWidth ?? 0));
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    let isCurrent = true;
    const loading = getDocument({ data: atob(base64), useWasm: false, worker });
    loading.promise.then(setPdf, () => isCurrent && setPdf("unreadable"));
    return () => {
      isCurrent = false;
      void loading.destroy();
    };
  }, [base64]);

  useEffect(() => {
    if (typeof pdf !== "object" || shownWidth === 0) return;
    let isCurrent = true;
    const draw = async () => {
      const sheet = await pdf.getPage(page);
      const pixels = shownWidth * devicePixelRatio;
      const viewport = sheet.getViewport({ scale: pixels / sheet.getViewport({ scale: 1 }).width });
      const { width, height } = viewport;
      const drawn = Object.assign(document.createElement("canvas"), { width, height });
      await sheet.render({ canvas: drawn, viewport }).promise;
      if (!isCurrent || !canvas.current) return;
      Object.assign(canvas.current, { width, height }).getContext("2d")?.drawImage(drawn, 0, 0);
      canvas.current.dataset.page = String(page);
    };
    draw().catch(() => isCurrent && setPdf("unreadable"));
    return () => void (isCurrent = false);
  }, [pdf, page, shownWidth]);

  if (pdf === "unreadable") {
    return (
      <div className="pad">
        <Notice tone="warn">{t("ui-preview-unreadable")}</Notice>
      </div>
    );
  }
  const pages = pdf?.numPages ?? 0;
  const turning = pages > 1 && (
    <>
      <IconButton
        icon={ChevronLeft}
        label={t("ui-page-previous")}
        disabled={page === 1}
        onClick={() => setPage(page - 1)}
      />
      <span className="small">{t("ui-page-of", { page, pages })}</span>
      <IconButton
        icon={ChevronRight}
        label={t("ui-page-next")}
        disabled={page === pages}
        onClick={() => setPage(page + 1)}
      />
    </>
  );
  return (
    <ZoomedPage name={name} tools={turning}>
      {(width) => <canvas ref={canvas} role="img" aria-label={name} height={0} style={{ width }} />}
    </ZoomedPage>
  );
}
