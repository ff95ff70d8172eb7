export const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif;
  --text: #1c2230; --faint: #596275; --page: #fff; --line: #e2e5ec; --panel: #f5f6f9; --mark: #fdf1c7;
  --bad: #b42318; --good: #17703f; --open: #175cd3; --doubt: #93540a; }
@media (prefers-color-scheme: dark) { :root {
  --text: #e6e9f0; --faint: #9aa3b5; --page: #14171f; --line: #2b303d; --panel: #1c202b; --mark: #3b3420;
  --bad: #ff8d82; --good: #6fd49b; --open: #8ab8ff; --doubt: #f2bd6b; } }
[hidden] { display: none !important; }
body { max-width: 84rem; margin: 0 auto; padding: 1.5rem 1.25rem; color: var(--text); background: var(--page); }
h1 { margin: 0; font-size: 1.5rem; }
h2 { display: inline; font-size: 1.05rem; overflow-wrap: anywhere; }
p { margin: .25rem 0 .5rem; color: var(--faint); }
summary, button, label { cursor: pointer; }
.alert { margin: .5rem 0; padding: .5rem 1rem; border-left: 4px solid var(--doubt); background: var(--panel); color: var(--text); }
form { position: sticky; top: 0; z-index: 1; padding: .25rem 0; border-bottom: 1px solid var(--line); background: var(--page); }
form div { display: flex; flex-wrap: wrap; gap: .4rem; margin: .4rem 0; }
label, input[type=search], button { padding: .25rem .6rem; border: 1px solid var(--line); border-radius: 6px; font: inherit; color: inherit; }
label, button { background: var(--panel); font-size: .88rem; white-space: nowrap; }
label output { font-weight: 700; }
select { border: 0; font: inherit; font-weight: 600; color: inherit; background: var(--panel); }
input[type=search] { flex: 1 1 14rem; background: none; }
button { margin-top: .5rem; }
.group { margin: 1rem 0; }
.group > summary output { margin-left: .25rem; padding: 0 .5rem; border-radius: 1rem; background: var(--panel); color: var(--faint); }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
td { padding: .35rem .75rem .35rem 0; border-top: 1px solid var(--line); vertical-align: top; overflow-wrap: anywhere; }
td:first-child { width: 26%; }
td:last-child { width: 23%; padding-right: 0; color: var(--faint); }
code, pre { font: .84rem/1.5 ui-monospace, monospace; }
small, td summary::marker { color: var(--faint); }
ol { margin: .4rem 0; padding-left: 1.4rem; font-size: .9rem; }
pre { margin: .25rem 0 .5rem; padding: .3rem 0; overflow-x: auto; border-radius: 6px; background: var(--panel); }
pre > * { display: block; width: max-content; min-width: 100%; }
pre > ::before { content: attr(data-line); display: inline-block; width: 2.5rem; margin-right: .75rem; text-align: right; color: var(--faint); }
mark { color: inherit; background: var(--mark); }
.badge { font-size: .8rem; white-space: nowrap; }
[data-group] .badge { display: none; }
.untied-row, .mass-assignment, .open-write, .open-read { color: var(--bad); }
.missing-guard, .direct-access { color: var(--doubt); }
.guarded, .tied { color: var(--good); }
.public, .accepted { color: var(--open); }
@media (max-width: 50rem) {
  form { position: static; }
  tr, td, td:first-child, td:last-child { display: block; width: auto; }
  td + td { padding-top: 0; border: 0; }
}
`;
