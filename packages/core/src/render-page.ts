import type { Drawing, DrawRequest } from "./engine.ts";
import { isPastLimit, type Warning } from "./errors.ts";
import type { PagePixels } from "./pixels.ts";
import type { DocumentHandle, Work } from "./pool/messages.ts";

export interface Engines {
  main: DocumentHandle;
  /** The same file in an engine that sees the system's fonts, if the main one does not and was not forced. */
  withSystemFonts: DocumentHandle | undefined;
  run(handle: DocumentHandle, work: Work): Promise<unknown>;
}

/** Draws a page with the main engine, or with the other if the page needs fonts that the PDF does not carry. */
export async function renderPage(
  engines: Engines,
  number: number,
  resolution: Omit<DrawRequest, "onlyWithAllFonts">,
  encoder: { module: URL; settings?: unknown } | undefined,
): Promise<PagePixels> {
  const { main, withSystemFonts, run } = engines;
  const draw = (handle: DocumentHandle, onlyWithAllFonts: boolean): Promise<Drawing> =>
    run(handle, {
      kind: "draw",
      number,
      request: { ...resolution, onlyWithAllFonts },
      task: encoder?.module.href,
      settings: encoder?.settings,
    }) as Promise<Drawing>;
  let drawing = await draw(main, withSystemFonts !== undefined);
  let engine = main.engine;
  if (!drawing.pixels && withSystemFonts) {
    // Where pdf.js cannot run or cannot draw the page, a page with a warning is better than none.
    const second = await draw(withSystemFonts, false).catch((error: unknown) => {
      // A font that it chokes on is on other pages too, and each would wait out its time.
      if (isPastLimit(error)) engines.withSystemFonts = undefined;
      return undefined;
    });
    if (second) engine = withSystemFonts.engine;
    drawing = second ?? (await draw(main, false));
  }
  const { pixels, missingFonts } = drawing;
  if (!pixels) throw new Error("nothing was drawn");

  const warnings: Warning[] = [];
  if (pixels.dpi < resolution.dpi) {
    const message = `too large for ${resolution.dpi} DPI, so drawn at ${Number(pixels.dpi.toPrecision(3))} DPI`;
    warnings.push({ code: "page_scaled", message });
  }
  if (missingFonts.length > 0) {
    const cause =
      engine === "pdfjs"
        ? "no installed font has its characters: install one that does"
        : "only pdf.js, on Node 22 or later, draws with installed fonts";
    const names = missingFonts.map((name) => name || "an unnamed font").join(", ");
    warnings.push({ code: "missing_font", message: `text may be missing, as ${names} is not embedded, and ${cause}` });
  }
  return { ...pixels, warnings };
}
