// The entry that worker threads load to keep each page's arrangement.
import type { PageContent } from "@pdf/core";
import type { PageAnalysis } from "../blocks.ts";
import { layOutPage } from "../page-layout.ts";
import { arrangePage } from "./page.ts";

export interface ArrangedPage {
  text: string;
  /** The source of the warnings, which are thus those of every other output. */
  analysis: PageAnalysis;
}

export default function arrange(page: PageContent): ArrangedPage {
  return { text: arrangePage(page), analysis: layOutPage(page) };
}
