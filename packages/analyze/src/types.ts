import type { OpenOptions, Warning } from "@pdf/core";
import type { OcrOptions } from "@pdf/extract";
import type { Attempt, Settings, Usage } from "@pdf/providers";

/** A path, a `file://`, `http(s)://` or `media://inbound/` URL, or a file that is in memory already. */
export type PdfReference = string | { name: string; data: Uint8Array };

/** What a user or an agent asks for. The names are those of OpenClaw's `pdf` tool. */
export interface AnalyzeInput {
  pdf?: PdfReference;
  pdfs?: readonly PdfReference[];
  prompt?: string;
  /** A range such as `1,3,7-9`, for each PDF. */
  pages?: string;
  /** `provider/model`. */
  model?: string;
  /** For each PDF. By default the setting `pdfMaxBytesMb`, or 10. */
  maxBytesMb?: number;
  password?: string;
  /** `extract` sends text and page images even to a model that takes PDFs. */
  mode?: "auto" | "extract";
  /** Which pages go when there are too many: the first, or those that search finds. `relevant` implies `extract`. */
  select?: "first" | "relevant";
}

/** What may be read. The host decides this, never the input. */
export interface AccessOptions {
  /** Where relative paths start. By default the working directory. */
  workspaceDir?: string;
  /** If given, files elsewhere are refused, links resolved. Inbound media is allowed all the same. */
  allowedRoots?: readonly string[];
  /** Refuses `http(s)://`. */
  sandboxed?: boolean;
  /** The path or the bytes of `media://inbound/<id>`. */
  resolveInbound?(id: string): string | Uint8Array | undefined | Promise<string | Uint8Array | undefined>;
  /** Allows downloads from addresses that are not public: for all hosts, or for those of these names. */
  allowPrivateHosts?: boolean | readonly string[];
  /** The addresses of a host. By default the system's resolver. */
  resolveHost?(hostname: string): Promise<readonly string[]>;
  /** For each download, its redirects included. A minute by default. */
  downloadTimeoutMs?: number;
  signal?: AbortSignal;
}

export interface AnalyzeOptions
  extends Settings,
    AccessOptions,
    OcrOptions,
    Pick<OpenOptions, "engine" | "pageTimeoutMs" | "limits" | "pool"> {
  /** For each pass over a PDF's pages. */
  onProgress?: (progress: { done: number; total: number }) => void;
}

/** What became of one PDF. The three ranges are there only if it was extracted. */
export interface PdfDetails {
  pdf: string;
  /** The reference as it was given, if `pdf` is another. */
  rewrittenFrom?: string;
  pages?: string;
  /** Selected, but over the cap. */
  pagesLeftOut?: string;
  imagePages?: string;
}

export interface AnswerDetails extends Partial<PdfDetails> {
  error?: undefined;
  /** `provider/model`. */
  model: string;
  /** Every PDF went as it is. */
  native: boolean;
  /** The models that failed before this one. */
  attempts: Attempt[];
  /** With several PDFs. The fields of a single one stand here directly. */
  pdfs?: PdfDetails[];
  /** Of all requests, those that failed included. */
  usage: Usage;
  /** Each starts with the file that it is about, if it is about one. */
  warnings: Warning[];
}

export type RefusalDetails =
  { error: "too_many_pdfs"; count: number; max: number } | { error: "unsupported_pdf_reference"; pdf: string };

export interface AnalyzeResult {
  content: [{ type: "text"; text: string }];
  details: AnswerDetails | RefusalDetails;
}
