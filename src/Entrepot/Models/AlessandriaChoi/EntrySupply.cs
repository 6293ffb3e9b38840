namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Footnote 39's entry cost, f = f_E [(κ-1) n / (κ e N - n)]^η, as a curve of entrants against cost.</summary>
/// <remarks>
/// The solver's unknown is a position along the curve: n / n̄ - 1 + weight · ln(f / f_E). Every position gives entry
/// between zero and capacity, whether the curve is flat or steep there. With η = 0 the curve is an L, whose upright
/// part is the inequality in (26): nobody enters, and a plant is worth less than it costs.
/// </remarks>
internal readonly struct EntrySupply(Economy economy, double steadyEntrants, double steadyFirms)
{
    /// <summary>The paper's η, with which entry moves smoothly.</summary>
    public const double SmoothAdjustment = 0.2;

    private const int MaxIterations = 100;

    /// <summary>With this weight, entry and its cost move the residuals about equally along the curve.</summary>
    private const double CostWeight = 4;

    /// <summary>With η = 0 entry has no capacity, so the curves that lead up to that one need ample room.</summary>
    private const double AmpleCapacity = 100;

    private readonly (double Capacity, double LogSpare) given =
        (economy.EntryCapacity, Math.Log(economy.EntryCapacity - 1));

    /// <summary>An η on the way from half the paper's, at a sharpness of 0, to a smaller one, at 1.</summary>
    public static double AdjustmentAt(double sharpness, double adjustment) =>
        double.Lerp(adjustment, SmoothAdjustment / 2, Math.Pow(1 - sharpness, 4));

    /// <param name="position">The position along the curve; 0 in the final steady state.</param>
    /// <param name="firms">N: the sector's plants this year.</param>
    /// <param name="entryCost">f_E.</param>
    /// <param name="adjustment">η.</param>
    public Entry At(double position, double firms, double entryCost, double adjustment)
    {
        double target = 1 + position;
        if (adjustment == 0)
        {
            return new Entry(
                steadyEntrants * Math.Max(target, 0), entryCost * Math.Exp(Math.Min(target, 0) / CostWeight));
        }

        (double capacity, double logSpare) = economy.EntryAdjustment == 0 && adjustment < SmoothAdjustment
            ? (AmpleCapacity, Math.Log(AmpleCapacity - 1))
            : given;

        // With s the log odds of n against capacity: most · logistic(s) + slope · (s + ln(κ-1)) = target.
        double relativeFirms = firms / steadyFirms, most = capacity * relativeFirms, slope = CostWeight * adjustment;
        double guess = ((target - relativeFirms) / ((relativeFirms * (1 - (1 / capacity))) + slope)) - logSpare;
        target -= slope * logSpare;

        // The logistic is symmetric, so a root above zero is the mirror image of one below.
        bool isAboveHalf = target > most / 2;
        (double logOdds, double share) = isAboveHalf
            ? SolveBelowHalf(most, slope, most - target, -guess)
            : SolveBelowHalf(most, slope, target, guess);
        return new Entry(
            steadyEntrants * most * (isAboveHalf ? 1 - share : share),
            entryCost * Math.Exp(adjustment * ((isAboveHalf ? -logOdds : logOdds) + logSpare)));
    }

    /// <summary>Newton's method, which cannot fail here: below zero the left side is increasing and convex.</summary>
    private static (double LogOdds, double Share) SolveBelowHalf(
        double most, double slope, double target, double logOdds)
    {
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            logOdds = Math.Min(logOdds, 0);
            double odds = Math.Exp(logOdds), share = odds / (1 + odds), rise = share * (1 - share);
            double step = (target - (most * share) - (slope * logOdds)) / ((most * rise) + slope);
            logOdds += step;
            if (Math.Abs(step) <= 1e-8 * (1 - logOdds))
            {
                return (logOdds, share + (rise * step));
            }
        }

        return (double.NaN, double.NaN);
    }
}
