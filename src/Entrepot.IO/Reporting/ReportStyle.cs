namespace Entrepot.IO.Reporting;

/// <summary>The look of a report on a desk, on a phone and on paper.</summary>
internal static class ReportStyle
{
    public const string Sheet = """
        :root { color-scheme: only light; -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
        body {
          max-width: 58rem; margin: 0 auto; padding: 2rem 1rem 4rem; background: #fff; color: #1b1b1b;
          font: 1rem/1.5 Helvetica, Arial, sans-serif; overflow-wrap: break-word;
        }
        h1 { margin: 0 0 1rem; font-size: 1.7em; line-height: 1.2; }
        h2 { margin: 2.2em 0 .6em; padding-bottom: .2em; border-bottom: 1px solid #c8ccd0; font-size: 1.3em; }
        h3 { margin: 0 0 .4em; font-size: 1em; }
        section > h3 { margin-top: 2.2em; font-size: 1.1em; }
        p { max-width: 46rem; margin: .7em 0; }
        dl { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: .25em 1.2em; margin: 1em 0; }
        dt { color: #555; }
        dd { margin: 0; }
        .answer, .warnings { margin: 1.2em 0; padding: .5em 1em; border-left: 4px solid; }
        .answer { border-color: #08468c; background: #eff4fa; font-size: 1.15em; }
        .warnings { border-color: #c77700; background: #fff6e5; }
        .answer p, .warnings p { max-width: none; margin: .35em 0; }
        nav { display: flex; flex-wrap: wrap; gap: .3em 1.3em; font-size: .9em; }
        a { color: #08468c; }
        pre {
          padding: .7em 1em; background: #f4f5f6; font: .85em/1.45 Menlo, Consolas, monospace;
          white-space: pre-wrap; overflow-wrap: anywhere;
        }
        .figures { display: grid; grid-template-columns: 1fr 1fr; gap: 2em; margin: 1.2em 0; }
        figure { min-width: 0; margin: 0; }
        figure:only-child { grid-column: 1 / -1; max-width: 32rem; }
        svg { display: block; width: 100%; height: auto; }
        figcaption, .note { color: #444; font-size: .85em; line-height: 1.4; }
        figcaption { padding: .3em 0 0 .3em; }
        figcaption small { display: inline-block; color: #707070; }
        .table { margin: 1.6em 0; }
        .scroll {
          overflow-x: auto;
          background: linear-gradient(to left, #fff 50%, #fff0) right / 40px 100% no-repeat local,
            linear-gradient(to left, #0004, #0000) right / 14px 100% no-repeat scroll;
        }
        table { border-collapse: collapse; border-block: 1.5px solid; font-size: .9em; line-height: 1.3; }
        th, td { padding: .28em .8em; text-align: left; vertical-align: baseline; }
        th { border-bottom: 1px solid; vertical-align: bottom; }
        tr > :first-child { padding-left: .3em; }
        tr > .indented { padding-left: 1.4em; }
        tr > :last-child { padding-right: .3em; }
        tbody tr:nth-child(even) { background: #00000009; }
        tbody tr.marked { background: #f0a00030; }
        .marked td:first-child { font-weight: bold; }
        .group { padding-top: .6em; font-style: italic; }
        .number { text-align: right; font-variant-numeric: tabular-nums; }
        th.number { text-align: center; }
        .number span { display: inline-block; text-align: left; white-space: pre; }
        td.number, td.word, td.symbol { white-space: nowrap; }
        td.symbol { font: italic 1.1em/1 "Times New Roman", Times, serif; }
        td.words { min-width: 6.5em; }
        td.prose { min-width: 13em; overflow-wrap: anywhere; }
        sub { line-height: 0; }
        @media screen and (max-width: 44rem) {
          body { padding-top: 1.2rem; }
          h1 { font-size: 1.4em; }
          .answer { font-size: 1.05em; }
          .figures { grid-template-columns: 1fr; }
          table { font-size: .82em; }
          th, td { padding-inline: .35em; }
          td.word:first-child { white-space: normal; }
          td:is(.words, .prose):first-child { min-width: 6em; }
          td:is(.words, .prose):last-child { min-width: 20em; }
        }
        @page { margin: 18mm; }
        @media print {
          body { max-width: none; padding: 0; font-size: 10pt; }
          nav, figcaption small { display: none; }
          h2, h3, h2 + p, tr:has(.group) { break-after: avoid; }
          figure, tr, .answer, .short { break-inside: avoid; }
          figure:only-child { max-width: 110mm; }
          .note { break-before: avoid; }
          .scroll { overflow: visible; background: none; }
          th, td { padding: .15em .45em; }
          td.words, td.prose { min-width: 5em; }
          .wide table { font-size: .7em; }
        }
        """;
}
