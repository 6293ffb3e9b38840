using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The economic reasons for which a search can end without a steady state.</summary>
internal static class Existence
{
    public const double LeastExit = 1e-6;

    public static string Outgrown =>
        "No steady state within the model's limits: over 1% of jobs or exports would be at firms of more than "
        + $"{Words.Exact(Parameters.MaxEmployment.Range.High)} times entrant_size. Lower returns_to_labor, elasticity, "
        + "shock_sd or persistence.";

    /// <summary>Why these solved accounts describe no steady state; null if they do.</summary>
    public static string? Objection(Aggregates totals) =>
        totals.Mean.Exit < LeastExit
            ? "fewer than one firm in a million ever closes, so none enters, and free entry cannot settle the number "
                + "of firms. Firms close only when bad luck makes them unprofitable. Lower entry_cost, or raise "
                + "shock_sd or persistence."
        : totals.ServiceEmployment <= 0
            ? "industry and its job seekers would take "
                + $"{Words.Percent(1 - (totals.ServiceEmployment / totals.Economy.Labor))} of all workers, which "
                + "leaves no service sector. Lower industrial_share or home_production."
        : null;

    /// <summary>Why a search that ended with these accounts could not succeed; null if that is not known.</summary>
    public static string? Obstacle(Aggregates totals) =>
        totals.Mean.JobRent > 0 || !(Math.Abs(Aggregates.FreeEntry(totals.Economy, totals.EntryValue)) < 0.01) ? null
        : totals.Mean.Exit < LeastExit ? Objection(totals)
        : "no industrial job pays more than its holder's reservation wage, so nobody would risk unemployment to look "
            + "for one. Raise bargaining_power, elasticity, returns_to_labor or shock_sd.";
}
