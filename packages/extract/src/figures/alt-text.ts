import type { PageContent, Picture } from "@pdf/core";

/** Programs fill in the name, path or address of the file that was pasted. */
const FILE_NAME =
  /^(?:(?:https?|file|data|cid):\S*|[a-z]:\\.*|(?:\S+ ){0,7}\S+\.(?:png|jpe?g|gif|bmp|tiff?|webp|avif|heic|svg|[ew]mf|eps|ps|pdf|psd|ai))$/i;
/** What a program calls a picture that nobody has named. */
const DEFAULT_NAME =
  /^(?:picture|image|img|graphic|photo|screenshot|content placeholder|bild|grafik|imagen|immagine|рисунок|图片|圖片|図|그림)[\s_-]*\d*$|^google shape;/i;
/** PowerPoint's own guess at what a picture shows, which is often false, and the search that a picture was found by. */
const BOILERPLATE =
  /description automatically generated|AI-generated content may be incorrect|automatisch generierte beschreibung|KI-generierte inhalte|description générée automatiquement|descripción generada automáticamente|descrizione generata automaticamente|descrição gerada automaticamente|автоматически созданное описание|描述已自动生成|自動產生的描述|自動的に生成された説明|자동 생성된 설명|^image result for |^related image$/i;

/** What the author wrote about a picture, in its tag or in one that holds that. */
export function altTextOf({ tag }: Picture, { tags }: PageContent): string | undefined {
  for (let at = tag; at !== undefined; at = tags[at]?.parent) {
    const alt = tags[at]?.alt?.replace(/[\s\p{Cc}]+/gu, " ").trim();
    if (alt && ![FILE_NAME, DEFAULT_NAME, BOILERPLATE].some((pattern) => pattern.test(alt))) return alt;
  }
  return undefined;
}
