export const STYLES = /* css */ `
:host { all: initial; display: block; height: 100%; color-scheme: light dark; }
:host([floating]) { position: fixed; inset: auto 0 0; height: auto; z-index: 2147483647; }
:host > div {
  --paper: light-dark(#fff, #16181d);
  --raised: light-dark(#f4f5f7, #1f222a);
  --line: light-dark(#dcdfe5, #333844);
  --ink: light-dark(#1b1e25, #e6e8ed);
  --muted: light-dark(#586070, #a0a7b5);
  --accent: light-dark(#2b52cc, #92aeff);
  --good: light-dark(#11663a, #6fd39b);
  --busy: light-dark(#7d4e00, #f0c060);
  --bad: light-dark(#ad1f1f, #ff9a94);
  height: 100%; color: var(--ink); font: 12.5px/1.5 system-ui, sans-serif;
}
* { box-sizing: border-box; scrollbar-width: thin; }
h2, p { margin: 0; font-size: inherit; }
small { color: var(--muted); font-size: inherit; }
code + small { margin-left: 8px; }
code, mark, textarea, .link, .summary, .choices b { font: 12px/1.55 ui-monospace, monospace; overflow-wrap: anywhere; }
mark { padding: 1px 3px; border-radius: 3px; color: var(--busy); background: color-mix(in srgb, var(--busy) 14%, var(--paper)); }
button, select, input, textarea { padding: 3px 9px; border: 1px solid var(--line); border-radius: 5px; color: inherit; background: var(--paper); }
button, select, input { font: inherit; }
button { cursor: pointer; white-space: nowrap; }
button:hover { background: var(--raised); }
button[aria-disabled=true] { opacity: .45; cursor: default; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
[tabindex='-1']:not(button) { outline: none; }

.launcher { display: flex; gap: 8px; padding: 6px 12px; border-radius: 16px; font-weight: 600; }
:host([floating]) .launcher { position: fixed; right: 12px; bottom: 12px; box-shadow: 0 2px 10px #0003; }
.panel { container-type: inline-size; display: flex; flex-direction: column; height: 100%; min-height: 240px; background: var(--paper); }
:host([floating]) .panel { height: 45vh; border-top: 1px solid var(--line); box-shadow: 0 -4px 20px #0002; }
:host([floating]) .tall { height: 90vh; }
:host(:not([floating])) .resize { display: none; }
.head, .bar, .badges, .pager, .network { display: flex; align-items: center; gap: 6px; }
.head, .bar { flex-wrap: wrap; padding: 6px 10px; border-bottom: 1px solid var(--line); }
.head { background: var(--raised); }
.bar { min-height: 40px; }
.bar input, .bar .badges { flex: 1; }
.bar input { min-width: 100px; }
.network { color: var(--muted); }
.network select { color: var(--ink); }
.altered select { border-color: var(--busy); color: var(--busy); font-weight: 600; }
[role=tablist] { flex: 1; display: flex; margin: 0 8px; }
[role=tab] { border-color: transparent; background: none; color: var(--muted); }
[role=tab][aria-selected=true] { border-color: var(--line); background: var(--paper); color: var(--ink); }
[role=tabpanel] { flex: 1; min-height: 0; }

.columns { display: grid; grid-template: minmax(0, 1fr) / 150px minmax(0, 2fr) minmax(0, 3fr); height: 100%; }
.columns > * + * { border-left: 1px solid var(--line); }
.pane { display: flex; flex-direction: column; height: 100%; }
.scroll, .detail, .resources { flex: 1; overflow: auto; overscroll-behavior: contain; }
.choices button { display: flex; align-items: baseline; gap: 8px; width: 100%; padding: 4px 10px; border: 0; border-radius: 0; text-align: left; }
.choices [aria-current=true] { background: color-mix(in srgb, var(--accent) 13%, var(--paper)); }
.choices b { font-weight: 700; }
.name, .summary { flex: 1; overflow: hidden; text-overflow: ellipsis; }
.summary, .note, .field, .local { color: var(--muted); }
.field { white-space: nowrap; }
.note { padding: 12px 10px; }
.error { color: var(--bad); }
.write { font-weight: 700; }
.link { min-width: 24px; padding: 0 4px; border: 0; background: none; color: var(--accent); text-decoration: underline; }
.badge { padding: 0 7px; border-radius: 9px; white-space: nowrap; color: var(--muted); background: color-mix(in srgb, currentColor 12%, var(--paper)); }
td .badge { display: inline-block; margin-right: 6px; }
.good { color: var(--good); }
.busy { color: var(--busy); }
.bad { color: var(--bad); }

table { width: 100%; border-collapse: collapse; font: inherit; color: inherit; }
th, td { padding: 4px 10px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
th { background: var(--raised); color: var(--muted); font-weight: 600; }
.scroll th { position: sticky; top: 0; }
td .badges button { padding-block: 1px; }
form { display: grid; gap: 8px; padding: 10px; border-bottom: 1px solid var(--line); }
textarea { resize: vertical; }

@container (width < 760px) {
  .head strong { display: none; }
  .columns { grid-template: auto minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr); }
  .columns > * + * { border-left: 0; border-top: 1px solid var(--line); }
  .resources { display: flex; }
  .resources button { width: auto; }
  td code { display: inline-block; min-width: 12ch; }
}
`
