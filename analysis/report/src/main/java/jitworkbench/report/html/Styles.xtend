package jitworkbench.report.html

/** The report's look, on screen and on paper. It is always light, as its charts are. */
package class Styles {

  def static CharSequence sheet() '''
    :root { color-scheme: only light; --quiet: #59616a; --rule: #d8dce0; }
    body { box-sizing: content-box; max-width: 800px; margin: 0 auto; padding: 32px 20px; color: #1f2328; background: #fff;
      font: 15px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
    h1 { margin: 0 0 18px; font-size: 30px; line-height: 1.2; }
    h2 { margin: 36px 0 10px; padding-bottom: 4px; border-bottom: 1px solid var(--rule); font-size: 20px; break-after: avoid; }
    h3 { margin: 20px 0 4px; color: var(--quiet); font-size: 16px; break-after: avoid; }
    h2 + p:not(:last-child) { break-after: avoid; }
    p, ul { margin: 8px 0; }
    li { margin: 4px 0; }
    .over, dt, figcaption, footer { color: var(--quiet); font-size: 13px; }
    .over { margin: 0; }
    .lead { font-weight: 600; break-after: avoid; }
    .verdict { display: flex; gap: 14px; padding: 12px 18px; border: 1px solid var(--tone); border-radius: 8px; background: var(--wash); }
    .verdict p { margin: 4px 0; }
    .good { --tone: #00795a; --wash: #edf8f4; }
    .caution { --tone: #9a6700; --wash: #fff1c2; }
    .caution .sign { background: #ffb000; color: #1f2328; }
    .undecided { --tone: #8a6100; --wash: #fdf7e6; }
    .finding { --tone: #b5400a; --wash: #fdf1ea; }
    .sign { flex: none; width: 34px; height: 34px; border-radius: 50%; background: var(--tone); color: #fff;
      font-size: 21px; font-weight: 700; line-height: 34px; text-align: center; }
    .headline { font-size: 18px; font-weight: 700; }
    .tiles { display: flex; flex-wrap: wrap; gap: 10px; margin: 14px 0; }
    .tiles div { flex: 1 1 auto; padding: 8px 12px; border: 1px solid var(--rule); border-radius: 8px; }
    dd { margin: 0; font-size: 20px; font-weight: 600; }
    nav { display: flex; flex-wrap: wrap; gap: 2px 18px; font-size: 14px; }
    a { color: #0b62a4; }
    figure { margin: 16px 0; break-inside: avoid; }
    figure > svg { display: block; max-width: 100%; height: auto; margin: 0 auto 4px; }
    .table { margin: 16px 0; overflow-x: auto; }
    .short, tr { break-inside: avoid; }
    table { min-width: 60%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
    caption { padding-bottom: 4px; font-weight: 600; text-align: left; break-after: avoid; }
    th, td { padding: 3px 8px; border-bottom: 1px solid var(--rule); text-align: left;
      max-width: 18em; overflow-wrap: break-word; }
    th { max-width: 11em; border-bottom-color: var(--quiet); color: var(--quiet); font-weight: 600; vertical-align: bottom; }
    th:first-child, td:first-child { min-width: 2.5em; padding-left: 0; }
    .n { text-align: right; }
    td.n { max-width: none; white-space: nowrap; }
    summary { cursor: pointer; color: #0b62a4; }
    pre { padding: 12px; overflow-x: auto; background: #f5f6f8; font-size: 12px; }
    footer { margin-top: 36px; border-top: 1px solid var(--rule); }
    @page { margin: 16mm; }
    @media print {
      body { max-width: none; padding: 0 2px; font-size: 10pt; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
      nav, details:not([open]) { display: none; }
      h2 { margin-top: 22px; }
      figure > svg { max-height: 215mm; }
      .table { overflow: visible; }
      table { font-size: 9pt; }
      th, td { padding: 2px 5px; }
      pre { white-space: pre-wrap; }
    }
  '''
}
