import type { ImageLink } from "../../model/blocks.ts";

/** What would end the brackets, or be markup inside them. */
const ALT_MARKUP = /[\\[\]`*_<>&$~|]/g;
/** What would end the address, or be read as part of it. All else stays legible, and Obsidian decodes little else. */
const ADDRESS_MARKUP = /[\s\p{Cc}()<>[\]\\"`|]|&(?=#?\w+;)/gu;

/** One Markdown image for each. */
export function imagesToMarkdown(images: readonly ImageLink[] = []): string[] {
  return images.map(
    ({ alt, url }) =>
      `![${alt.replace(/\s+/g, " ").replace(ALT_MARKUP, "\\$&")}](${url.replace(ADDRESS_MARKUP, percentEncoded)})`,
  );
}

/** `encodeURIComponent` spares parentheses. */
function percentEncoded(character: string): string {
  return /[()]/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character);
}
