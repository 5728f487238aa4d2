@raw
<style>
:root { --ink: #1c2530; --soft: #5b6775; --rule: #dde2e8; --pass: #1b7a4b; --fail: #c0262d; --doubt: #9a6200; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0; color: var(--ink); background: #fff; font: 14px/1.5 "Helvetica Neue", Helvetica, Arial, sans-serif; }
main { max-width: 948px; margin: 0 auto; padding: 36px 24px 48px; }
a { color: #1f5fa8; }
p { margin: 8px 0; }
code { font: 0.93em Menlo, Consolas, "Liberation Mono", monospace; unicode-bidi: isolate; }
h1 { margin: 0; font-size: 30px; line-height: 1.2; letter-spacing: -0.01em; }
h1, h2, li, header p, footer, .verdict, .advice td, .index th, .index td { overflow-wrap: anywhere; }
h2 { margin: 32px 0 12px; padding-bottom: 4px; border-bottom: 1.5px solid var(--ink); font-size: 17px; }
h3 { margin: 16px 0 4px; font-size: 14px; }
ul { margin: 8px 0; padding-left: 20px; }
li { margin: 3px 0; }
.kicker { margin: 0 0 4px; color: var(--soft); font-size: 11px; letter-spacing: 0.09em; text-transform: uppercase; }
.description { margin: 6px 0 0; font-size: 15px; text-align: left; white-space: pre-line; unicode-bidi: plaintext; }
.subject { margin: 4px 0 0; color: var(--soft); font-size: 15px; }
.note, figcaption, footer { color: var(--soft); font-size: 12.5px; }
footer { margin-top: 28px; padding-top: 8px; border-top: 1px solid var(--rule); }

.pass { --tone: var(--pass); --tint: #ebf6f0; }
.fail, .invalid { --tone: var(--fail); --tint: #fceeee; }
.marginal, .warnings { --tone: var(--doubt); --tint: #fdf5e2; }
.unjudged { --tone: var(--soft); --tint: #f1f3f6; }
.verdict, .warnings { margin: 18px 0 12px; padding: 10px 16px; border-left: 4px solid var(--tone); background: var(--tint); }
.verdict { display: flex; gap: 16px; align-items: baseline; font-size: 15px; }
.verdict strong { flex: none; color: var(--tone); font-size: 20px; letter-spacing: 0.04em; text-transform: uppercase; }
.warnings h3 { margin: 0; color: var(--tone); }
.warnings ul { margin: 2px 0 0; }
.badge { padding: 2px 7px; border-radius: 3px; background: var(--tint); color: var(--tone); font-size: 11px;
  font-weight: 700; letter-spacing: 0.04em; text-transform: uppercase; white-space: nowrap; }

.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 8px; border-top: 1px solid var(--rule); text-align: right; vertical-align: baseline; white-space: nowrap; }
th { font-weight: 400; }
thead th { border-top: 0; color: var(--soft); font-size: 12px; }
tbody:last-of-type { border-bottom: 1px solid var(--rule); }
tfoot th, tfoot td, .strong { font-weight: 700; }
tr > :first-child { padding-left: 0; }
tr > :first-child, .words { text-align: left; }
th.group { border-bottom: 1px solid var(--rule); text-align: center; }
td.margin { color: var(--tone); font-weight: 700; }
.advice td { padding: 0 0 7px 16px; border-top: 0; color: var(--soft); white-space: normal; }
.advice > td:first-child { padding-left: 16px; }
.advice td::first-letter { text-transform: uppercase; }
.index th, .index td { padding-block: 9px; text-align: left; white-space: normal; }
.index tbody th { width: 26%; font-weight: 700; }
.index p, .index ul { margin: 0; }
.index .description { font-size: inherit; font-style: italic; }
.values { display: grid; grid-template-columns: repeat(auto-fill, minmax(98px, 1fr)); gap: 2px 0; font-size: 13px; }
.values i { color: var(--soft); }

figure { margin: 12px 0 18px; }
figure svg[role] { display: block; width: 100%; height: auto; }
figcaption { margin-top: 4px; }
.pair { display: grid; grid-template-columns: 1fr 1fr; align-items: end; }
.trio { grid-template-columns: 1fr 1fr 1fr; }
.pair figure { margin: 0; }
.measured { align-items: start; break-inside: avoid; }
.measured > div { min-width: 0; padding: 24px 0 0 16px; }
.columns { display: grid; grid-template-columns: 1fr 1fr; gap: 0 40px; }
.columns td { white-space: normal; }

@media screen and (max-width: 640px) { .pair, .columns { grid-template-columns: 1fr; } }
@page { margin: 14mm; }
@media print {
  main { max-width: none; padding: 0; zoom: 0.76; }
  h2, h3 { break-after: avoid; }
  figure, tr, li, .together, .warnings, .checks tbody { break-inside: avoid; }
  .scroll { overflow: visible; }
  a { color: inherit; text-decoration: none; }
}
</style>
@endraw
