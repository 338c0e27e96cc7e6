import { html } from "./html.ts";

/** The filter is plain CSS, so that the page can forbid all scripts. */
export const STYLE = html`<style>
:root { color-scheme: light dark; --error: #d1242f; --warning: #b07400; --line: #8885; }
body { margin: 0; font: 15px/1.45 system-ui, sans-serif; }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 4px 20px; align-items: baseline;
  padding: 10px 20px; background: Canvas; border-bottom: 1px solid var(--line); }
h1 { margin: 0; font-size: 17px; overflow-wrap: anywhere; }
h2 { grid-column: 1 / -1; margin: 0; font-size: 15px; }
header p { margin: 0 auto 0 0; }
label { cursor: pointer; white-space: nowrap; }
aside, section { padding: 16px 20px; border-bottom: 1px solid var(--line); }
section { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 10px 20px; align-items: start; }
figure { margin: 0 0 10px; }
figcaption { color: GrayText; font-size: 13px; }
.sheet { position: relative; outline: 1px solid var(--line); overflow: hidden; }
.sheet img { display: block; width: 100%; height: 100%; }
.sheet span { position: absolute; outline: 2px solid var(--tone); outline-offset: 1px; }
section > div { position: sticky; top: 60px; }
.error { --tone: var(--error); }
.warning { --tone: var(--warning); }
mark, li[class], .sheet span, .faulty { color: inherit; background: color-mix(in srgb, var(--tone) 18%, transparent); }
mark { outline: 1px solid var(--tone); }
ul { margin: 0 0 10px; padding: 0; list-style: none; overflow-wrap: anywhere; }
li[class] { margin-bottom: 4px; padding: 3px 8px; border-left: 3px solid var(--tone); }
.lines { overflow-x: auto; font: 13px/1.45 ui-monospace, "DejaVu Sans Mono", monospace; }
.lines div { position: relative; min-height: 1.45em; margin-left: 6ch; white-space: pre-wrap; unicode-bidi: plaintext; }
.lines div::before { content: attr(data-line); position: absolute; left: -6ch; color: GrayText; font: 13px/1.45 monospace; }
.lines img { display: block; max-width: 100%; outline: 1px solid var(--line); outline-offset: -1px; }
.lines .title { font-weight: bold; }
.lines .code, .lines .drawing { white-space: pre; unicode-bidi: normal; }
.lines .fence, .lines .image, .lines .description { color: GrayText; }
body:has(#findings:checked) section:not(:has(li)), body:has(#faults:checked) section:not(:has(li.error)),
body:has(#faults:checked) :is(li, .sheet span).warning { display: none; }
@media (max-width: 800px) { section { grid-template-columns: minmax(0, 1fr); } section > div { position: static; } }
</style>`;
