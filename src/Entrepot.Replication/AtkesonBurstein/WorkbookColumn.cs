using Entrepot.Analysis;
using static Entrepot.Models.AtkesonBurstein.Quantities;

namespace Entrepot.Replication.AtkesonBurstein;

/// <summary>An experiment in the authors' workbook, and what they find.</summary>
/// <param name="Preset">The economy.</param>
/// <param name="LaborShare">λ.</param>
/// <param name="Levels">π and S in the baseline, and the trade share before and after the cut.</param>
/// <param name="Elasticities">Those to the cut. Welfare's needs a transition.</param>
internal sealed record WorkbookColumn(
    string Preset,
    double LaborShare,
    (decimal Profit, decimal Size, decimal OldTrade, decimal NewTrade) Levels,
    (decimal Productivity, decimal Entry, decimal Consumption, decimal? Welfare) Elasticities)
{
    public const string WelfareRow = "Elasticity of welfare";

    private const int DigitsKept = 5;

    public string Name => NameOf(Preset, LaborShare);

    public string[] Overrides => OverridesFor(Preset, LaborShare);

    public static string NameOf(string economy, double laborShare) =>
        FormattableString.Invariant($"{economy}, λ = {laborShare}");

    public static string[] OverridesFor(string preset, double laborShare) =>
        [$"preset={preset}", Runs.Set("parameters.research_labor_share", laborShare)];

    public IEnumerable<Cell> Beside(Result result)
    {
        IReadOnlyDictionary<string, double> elasticities = result.Sections["elasticities"].ByKey;
        yield return Entry("Profit constant", Levels.Profit, result.Baseline[ProfitConstant]);
        yield return Entry("Size for each entrant", Levels.Size, result.Baseline[SizePerEntrant]);
        yield return Entry("Trade share before", Levels.OldTrade, result.Baseline[TradeShare]);
        yield return Entry("Trade share after", Levels.NewTrade, result.Reform![TradeShare]);
        yield return Entry("Elasticity of productivity", Elasticities.Productivity, elasticities["productivity"]);
        yield return Entry("Its part from entry", Elasticities.Entry, elasticities["product_innovation"]);
        yield return Entry("Elasticity of consumption", Elasticities.Consumption, elasticities["consumption"]);
        if (Elasticities.Welfare is { } welfare)
        {
            yield return Entry(WelfareRow, welfare, elasticities["welfare"]);
        }
    }

    /// <summary>A figure that is quoted with fewer digits than the workbook keeps has been rounded twice.</summary>
    private Cell Entry(string row, decimal printed, double computed)
    {
        double lastKept = Math.Pow(10, Math.Floor(Math.Log10(Math.Abs((double)printed))) + 1 - DigitsKept);
        return Cell.Of(row, Name, printed, computed, lastKept < Cell.HalfDigit(printed) ? lastKept / 2 : 0);
    }
}
