using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The economic reasons for which a search can end without a steady state.</summary>
internal static class Existence
{
    public const double LeastExit = 1e-6;

    /// <param name="share">The share of something that is at the top of the grid.</param>
    /// <param name="what">What it is a share of.</param>
    /// <param name="size">The top, over an entrant's size.</param>
    public static string Outgrown(double share, string what, double size) =>
        $"No steady state within the model's limits: firms may grow to 1e{Math.Round(Math.Log10(size))} times "
        + $"entrant_size, and about {Words.Percent(share, digits: 2)} of {what} end up at that bound. Hiring costs "
        + "depend only on the rate of growth, so they do not hold giants back. Lower returns_to_labor, elasticity, "
        + "shock_sd or persistence, or raise entrant_size."
        + (size < Parameters.MaxEmployment.Range.High ? " To look further, set max_employment under [numerics]." : "");

    /// <summary>Why these solved accounts describe no steady state; null if they do.</summary>
    public static string? Objection(Aggregates totals) =>
        totals.Mean.Exit < LeastExit
            ? "fewer than one firm in a million ever closes, so none enters, and free entry cannot settle the number "
                + $"of firms. {WhyNoneCloses(totals.Mean)}"
        : totals.ServiceEmployment <= 0
            ? "industry and its job seekers would take "
                + $"{Words.Percent(1 - (totals.ServiceEmployment / totals.Economy.Labor))} of all workers, which "
                + "leaves no service sector. Lower industrial_share or home_production."
        : null;

    /// <summary>Why a search failed, going by accounts in which entry broke even; null if they do not tell.</summary>
    public static string? Obstacle(Aggregates totals) =>
        totals.Mean.Exit < LeastExit ? Objection(totals)
        : totals.Mean.JobRent > 0 ? null
        : "no industrial job pays more than its holder's reservation wage, so nobody would risk unemployment to look "
            + "for one. Raise bargaining_power, elasticity, returns_to_labor or shock_sd.";

    private static string WhyNoneCloses(FirmMeans mean) => mean.EntrantExit > 1000 * LeastExit
        ? "Entrants do fail, but a firm that once grows large outlasts any bad luck, and in the end only such firms "
            + "are left. Lower returns_to_labor, elasticity or vacancy_cost."
        : "Firms close only when bad luck makes them unprofitable. Lower entry_cost, or raise shock_sd or persistence.";
}
