import { html } from "./html.ts";

/** The filter and the sources are plain CSS, so that the page can forbid all scripts. */
export const STYLE = html`<style>
:root { color-scheme: light dark; --error: #d1242f; --warning: #b07400; --line: #8885; --tint: #8881;
  --quiet: color-mix(in srgb, CanvasText 62%, Canvas); --bar: 52px; }
* { box-sizing: border-box; }
body { margin: 0; font: 16px/1.55 system-ui, sans-serif; display: grid; grid-template-columns: 17rem minmax(0, 1fr); }
header { grid-column: 1 / -1; position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 2px 16px;
  align-items: baseline; padding: 12px 20px; font-size: 14px; background: Canvas; border-bottom: 1px solid var(--line); }
h1 { margin: 0; font-size: 16px; overflow-wrap: anywhere; }
header p { margin: 0 auto 0 0; color: var(--quiet); }
label { cursor: pointer; white-space: nowrap; }
nav { position: sticky; top: var(--bar); align-self: start; max-height: calc(100vh - var(--bar)); overflow-y: auto;
  padding: 16px 12px 16px 20px; font-size: 14px; }
nav label { font-weight: bold; }
nav input { display: none; }
nav ol { margin: 8px 0 0; padding: 0; list-style: none; }
nav a { display: block; padding: 2px 0 2px 4ch; text-indent: -4ch; color: inherit; text-decoration: none; overflow-wrap: anywhere; }
nav a:hover { text-decoration: underline; }
nav a > span:first-child { display: inline-block; width: 3.4ch; text-indent: 0; color: var(--quiet); }
aside, section { padding: 16px 20px 24px; border-bottom: 1px solid var(--line); }
aside { font-size: 14px; color: var(--quiet); }
section { display: grid; grid-template-columns: minmax(0, 50rem); gap: 4px 24px; align-items: start; scroll-margin-top: var(--bar); }
.bar { grid-column: 1 / -1; display: flex; gap: 16px; font-size: 13px; color: var(--quiet); }

.notes { overflow-wrap: anywhere; }
.notes h2 { margin: 0 0 8px; font-size: 21px; line-height: 1.3; }
.notes :is(h3, h4, h5, h6) { margin: 20px 0 6px; font-size: 17px; }
.notes :is(p, ul, ol, table, pre, blockquote, .display) { margin: 10px 0; }
.notes li :is(ul, ol) { margin: 0; }
.notes img { display: block; max-width: 100%; max-height: 26rem; margin-top: 6px; background: white; outline: 1px solid var(--line); }
.notes .remark { font-size: 13px; color: var(--quiet); }
.notes table { display: block; width: fit-content; max-width: 100%; overflow-x: auto; border-collapse: collapse; overflow-wrap: normal; }
.notes :is(td, th) { padding: 3px 10px; border: 1px solid var(--line); }
.notes :is(s, del) math { background: linear-gradient(currentColor 0 0) center / 100% 1px no-repeat; }
.notes blockquote { padding: 1px 14px; border-left: 3px solid var(--line); }
.notes .own { border-color: #2f81f7; background: var(--tint); }
pre, code, .lines { font-family: ui-monospace, "DejaVu Sans Mono", monospace; }
code { font-size: 0.88em; }
pre { padding: 10px 12px; overflow-x: auto; font-size: 13px; line-height: 1.4; background: var(--tint); direction: ltr; }
pre.art { line-height: 1.2; }
.display { padding: 4px 0; overflow-x: auto; }
math { font-size: 1.1em; font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", "Noto Sans Math", math; }
.unparsed { outline: 1px dashed var(--warning); }

.pages, .lines { display: none; }
:is(section:has(.opens:checked), body:has(#sources:checked) section) :is(.pages, .lines), .unpictured .pages { display: block; }
figure { margin: 0 0 10px; }
figcaption { color: var(--quiet); font-size: 13px; }
.sheet { position: relative; outline: 1px solid var(--line); overflow: hidden; }
.sheet img { display: block; width: 100%; height: 100%; }
.sheet span { position: absolute; outline: 2px solid var(--tone); outline-offset: 1px; }
.error { --tone: var(--error); }
.warning { --tone: var(--warning); }
.lines mark, .findings li[class], .sheet span, .faulty { color: inherit; background: color-mix(in srgb, var(--tone) 18%, transparent); }
.lines mark { outline: 1px solid var(--tone); }
.findings { margin: 0; padding: 0; list-style: none; overflow-wrap: anywhere; font-size: 14px; }
.findings li[class] { margin-bottom: 4px; padding: 3px 8px; border-left: 3px solid var(--tone); }
.lines { overflow-x: auto; font-size: 13px; line-height: 1.45; }
.lines div { position: relative; min-height: 1.45em; margin-left: 6ch; white-space: pre-wrap; unicode-bidi: plaintext; }
.lines div::before { content: attr(data-line); position: absolute; left: -6ch; color: var(--quiet); font-weight: normal; }
.lines .title { font-weight: bold; }
.lines .code, .lines .drawing { white-space: pre; unicode-bidi: normal; }
.lines .fence, .lines .image, .lines .description { color: var(--quiet); }
body:has(#doubtful:checked) .row:not(.doubtful), body:has(#findings:checked) .row:not(.found),
body:has(#faults:checked) :is(.row:not(.faulted), li.warning, .sheet span.warning) { display: none; }

@media screen and (min-width: 1100px) {
  section:has(.opens:checked), body:has(#sources:checked) section, .unpictured { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  .notes { grid-row: 2 / span 2; }
  section { grid-template-rows: auto auto 1fr; }
}
@media (max-width: 800px) {
  :root { --bar: 0px; }
  body { display: block; }
  header, nav { position: static; max-height: none; }
  nav { padding: 12px 20px; border-bottom: 1px solid var(--line); }
  nav input { display: inline; }
  nav:not(:has(input:checked)) ol { display: none; }
  nav a { padding-block: 6px; }
  aside, section { padding-inline: 14px; }
}
@media print {
  :root { color-scheme: light; }
  body { display: block; font-size: 11pt; }
  header { position: static; }
  nav, aside, header label, .bar label { display: none; }
  section { display: block; padding-inline: 0; }
  h2, h3, .bar { break-after: avoid; }
  pre, table, figure, .display, .remark { break-inside: avoid; }
  pre { white-space: pre-wrap; font-size: 8pt; }
  .sheet { max-width: 60%; }
}
</style>`;
