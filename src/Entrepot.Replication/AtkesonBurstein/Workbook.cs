using Entrepot.Analysis;
using Entrepot.Models.AtkesonBurstein;

namespace Entrepot.Replication.AtkesonBurstein;

/// <summary>The results that the authors distribute with their programs, laid out as the article's tables.</summary>
internal static class Workbook
{
    private const string Method =
        "The figures are those of the authors' workbook. Elasticities are log changes over the fall in the log of the "
        + "iceberg cost. The parameters are exactly those of the authors' programs, so a tolerance is only half of the "
        + "last digit shown, plus half of the workbook's fifth digit where fewer are shown.";

    private const string LastDigit =
        "The two differ only in the last digit. The authors' programs iterate to a tolerance and sum a finite number "
        + "of cohorts, which may be why; we have not confirmed it.";

    private const string NegativeEntry =
        "The authors' programs let entry turn negative after this cut. Entrepot stops it at zero, for 21 periods.";

    private const string ShortSum =
        "The authors add up 30,000 cohorts, too few when large firms shrink this slowly. Entrepot sums them all.";

    private static readonly WorkbookColumn[] Table2 =
    [
        new("high-zero-interest", 1, (0.04533m, 432.15m, 0.0748m, 0.0750m), (0.07491m, -0.0080m, 0.07492m, null)),
        new("moderate-zero-interest", 1, (0.21868m, 156.39m, 0.0752m, 0.0756m), (0.07536m, -1.1759m, 0.07536m, null)),
        new("low-zero-interest", 0.5, (0.45669m, 51.82m, 0.0751m, 0.0761m), (0.08644m, -3.8971m, 0.08644m, null)),
    ];

    private static readonly WorkbookColumn[] Table3 =
    [
        new("all-export", 1, (0.05579m, 728.81m, 0.0750m, 0.0751m), (0.07508m, 0.0000m, 0.07508m, 0.07507m)),
        new("high", 1, (0.14653m, 493.64m, 0.0755m, 0.0756m), (0.00968m, -0.0763m, 0.03166m, 0.07553m)),
        new("high", 0.5, (0.14653m, 493.64m, 0.0755m, 0.0756m), (0.00803m, -0.0779m, 0.02923m, 0.07274m)),
    ];

    private static readonly WorkbookColumn[] Table4 =
    [
        new("moderate", 1, (0.24511m, 262.56m, 0.0758m, 0.0761m), (0.03654m, -0.6631m, 0.14809m, 0.07593m)),
        new("low", 1, (0.44700m, 91.05m, 0.0754m, 0.0761m), (0.09516m, -2.6536m, 0.38682m, 0.07557m)),
        new("moderate", 0.5, (0.24511m, 262.56m, 0.0758m, 0.0761m), (0.02697m, -0.6727m, 0.14168m, 0.07559m)),
        new(
            "moderate-large-entrants",
            1,
            (0.34465m, 57.36m, 0.0753m, 0.0755m),
            (0.07403m, -0.0470m, 0.07926m, 0.07542m)),
    ];

    private static readonly WorkbookColumn[] Table5 =
    [
        new("moderate", 1, (0.24511m, 262.56m, 0.0758m, 0.1005m), (0.04108m, -0.8210m, 0.16574m, 0.08330m)),
        new("high", 1, (0.14653m, 493.64m, 0.0755m, 0.0882m), (0.00845m, -0.0992m, 0.02303m, 0.08231m)),
        new("low", 1, (0.44700m, 91.05m, 0.0754m, 0.1675m), (0.16779m, -7.3498m, 0.72527m, 0.08815m)),
        new("low", 0.5, (0.44700m, 91.05m, 0.0754m, 0.1675m), (0.11915m, -7.3985m, 0.71111m, 0.09173m)),
    ];

    private static readonly WorkbookColumn VeryLargeCut =
        new("high", 1, (0.14653m, 493.64m, 0.0755m, 0.1556m), (0.01223m, -0.1406m, 0.02713m, 0.11454m));

    public static IEnumerable<Exhibit> Tables(Runs runs) =>
    [
        Table("Table 2", "A small cut in trade costs, at zero interest", Cells(runs, "zero-interest", Table2)),
        Table("Table 3", "A small cut, when innovation hardly responds", Cells(runs, "small-cut", Table3)),
        Table(
            "Table 4",
            "A small cut, when innovation responds",
            [.. Cells(runs, "small-cut", Table4), InArticle(runs, "small-cut", Table4[0], 0.076m)]),
        Table(
            "Table 5",
            "A cut of 3.5%",
            [.. Cells(runs, "large-cut", Table5), InArticle(runs, "large-cut", Table5[0], 0.083m)]),
        Table("Workbook", "A cut of 15%", AfterVeryLargeCut(runs)),
    ];

    private static Exhibit Table(string name, string title, IEnumerable<Cell> cells) => new(name, title)
    {
        Remark = Method,
        Cells = [.. cells.Select(cell => cell with { Note = cell.Note ?? (IsNearMiss(cell) ? LastDigit : null) })],
    };

    private static bool IsNearMiss(Cell cell) => Math.Abs(cell.Computed - cell.Printed) < 10 * cell.Tolerance;

    private static IEnumerable<Cell> Cells(Runs runs, string file, WorkbookColumn[] columns) =>
        runs.Map(columns, column => column.Beside(runs.Solve(file, column.Overrides))).SelectMany(cells => cells);

    private static Cell InArticle(Runs runs, string file, WorkbookColumn column, decimal welfare) => Cell.Of(
        $"{WorkbookColumn.WelfareRow}, in the article",
        column.Name,
        welfare,
        runs.Solve(file, column.Overrides).Sections["elasticities"].ByKey["welfare"]);

    private static IEnumerable<Cell> AfterVeryLargeCut(Runs runs)
    {
        const string cut = "reform.iceberg={ times = 0.85 }";
        Result high = runs.Solve("large-cut", [.. VeryLargeCut.Overrides, cut]);
        double size = runs.Solve("zero-interest", "preset=moderate", cut).Reform![Quantities.SizePerEntrant];
        return
        [
            .. from cell in VeryLargeCut.Beside(high)
               select cell.Row == WorkbookColumn.WelfareRow ? cell with { Note = NegativeEntry } : cell,
            Cell.Of("Size for each entrant, after", Table5[0].Name, 1785.0m, size) with { Note = ShortSum },
        ];
    }
}
