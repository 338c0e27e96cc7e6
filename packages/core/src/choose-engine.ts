import type { DocumentInfo, EngineDocument } from "./engine.ts";
import { damagedError, isPastLimit, messageOf, PdfError, type Warning } from "./errors.ts";
import { lacksEnd } from "./file-signature.ts";
import type { DocumentHandle } from "./pool/messages.ts";

type Description = Awaited<ReturnType<EngineDocument["describe"]>>;

/** Opens the file with the first engine that can. If none can, the first one's reason counts. */
export async function openWithFirstEngine(
  handles: readonly DocumentHandle[],
  describe: (handle: DocumentHandle) => Promise<unknown>,
): Promise<{ handle: DocumentHandle; info: DocumentInfo; warnings: Warning[] }> {
  let failure: PdfError | undefined;
  for (const handle of handles) {
    const { name } = handle;
    const unfinished = lacksEnd(handle.bytes);
    const truncated = new PdfError(
      "truncated_pdf",
      `${name} is truncated: its end is missing, so download or copy it again`,
    );
    try {
      const { rebuilt, ...info } = (await describe(handle)) as Description;
      // An engine may piece a cut-off file together, but what it lacks would be lost without a word.
      if (info.pageCount < 1 || (unfinished && rebuilt)) throw damagedError(name);
      const repaired = failure !== undefined || (rebuilt && handle.engine === "pdfium");
      const message = "the file is damaged and was read as far as possible: compare the result with the PDF";
      return { handle, info, warnings: repaired ? [{ code: "repaired", message }] : [] };
    } catch (cause) {
      const error = explain(cause, name);
      // PDFium takes an encrypted file whose cross-references are broken for one with another password.
      if (error.code === "wrong_password" && handle !== handles.at(-1)) {
        failure = error;
        continue;
      }
      if (error.code !== "damaged_pdf") throw error.code === "engine_unavailable" ? (failure ?? error) : error;
      if (unfinished) throw truncated;
      failure ??= error;
    }
  }
  throw failure;
}

function explain(cause: unknown, name: string): PdfError {
  if (!(cause instanceof PdfError)) return damagedError(name, cause);
  return isPastLimit(cause) ? new PdfError(cause.code, `${name} cannot be opened: ${messageOf(cause)}`) : cause;
}
