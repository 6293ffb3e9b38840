namespace Entrepot.Models.AtkesonBurstein;

/// <summary>What a chance of success q costs a firm for each unit of its size: h exp(b q).</summary>
/// <param name="Curvature">b.</param>
/// <param name="LogCost">ln h. With high curvature h itself is too small for a floating-point number.</param>
/// <param name="Least">The lowest chance that a firm can choose, and its cost.</param>
/// <param name="Most">The highest.</param>
internal sealed record Innovation(double Curvature, double LogCost, Effort Least, Effort Most)
{
    public static Innovation Chosen(double curvature, double logCost) =>
        new(curvature, logCost, new Effort(0, Math.Exp(logCost)), new Effort(1, Math.Exp(logCost + curvature)));

    public static Innovation Exogenous(double success) => new(1, 0, new Effort(success, 0), new Effort(success, 0));

    /// <summary>(M6): the cost at which a firm that has this much to gain chooses the target.</summary>
    public static Innovation Calibrated(Economy economy, double gain) =>
        Chosen(economy.Curvature, Math.Log(gain / economy.Curvature) - (economy.Curvature * economy.TargetSuccess));

    /// <summary>(M3): the best effort, given what a success adds to the firm's value for each unit of size.</summary>
    public Effort Choose(double gain)
    {
        double cost = gain / Curvature, success = gain > 0 ? (Math.Log(cost) - LogCost) / Curvature : 0;
        return success <= Least.Success ? Least : success >= Most.Success ? Most : new Effort(success, cost);
    }

    /// <summary>The log of the gain at which firms reach a chance of success; infinite if they never do.</summary>
    public double LogGainFor(double success) =>
        success > Most.Success ? double.PositiveInfinity : Math.Log(Curvature) + LogCost + (Curvature * success);
}

/// <summary>A chance of success, and its cost for each unit of the firm's size.</summary>
internal readonly record struct Effort(double Success, double Cost);
