namespace Entrepot.Models.AtkesonBurstein;

/// <summary>All that policy can set in a period of the transition.</summary>
/// <param name="Labor">L.</param>
/// <param name="EntryCost">n_e, for those who pay in this period.</param>
/// <param name="OperatingCost">n_f.</param>
/// <param name="ExportCost">n_x.</param>
/// <param name="Reach">e.</param>
internal sealed record Terms(double Labor, double EntryCost, double OperatingCost, double ExportCost, double Reach)
{
    /// <summary>ln(n_x / e): the ln π at which exporting just pays at z = 0.</summary>
    public double LogExportProfit { get; } = ExportCost == 0 ? double.NegativeInfinity : Math.Log(ExportCost / Reach);

    /// <summary>The ln π at which a firm at z = 0 covers each fixed cost. Less ln π, it bounds both cutoffs.</summary>
    public double LogBarrier => Math.Max(LogExportProfit, Math.Log(OperatingCost));

    /// <summary>The terms between identical countries.</summary>
    public static Terms Of(Economy economy) => Of(economy, economy.Reach(logMarketSize: 0));

    public static Terms Of(Economy economy, double reach) =>
        new(economy.Labor, economy.EntryCost, economy.OperatingCost, economy.ExportCost, reach);

    /// <summary>The terms a share of the way to others, in logs where both have one.</summary>
    public Terms Toward(Terms other, double share)
    {
        double Between(double from, double to) =>
            from > 0 && to > 0 ? from * Math.Pow(to / from, share) : from + (share * (to - from));

        return new Terms(
            Between(Labor, other.Labor),
            Between(EntryCost, other.EntryCost),
            Between(OperatingCost, other.OperatingCost),
            Between(ExportCost, other.ExportCost),
            Between(Reach, other.Reach));
    }
}
