namespace Entrepot.Models.AtkesonBurstein;

/// <summary>(M5): firms so large that fixed costs do not count, in a steady state. Their value is A exp(z).</summary>
internal sealed class LargeFirms
{
    /// <param name="economy">The country.</param>
    /// <param name="innovation">Its cost of innovation, or null to calibrate one.</param>
    /// <param name="value">A.</param>
    public LargeFirms(Economy economy, Innovation? innovation, double value)
    {
        double gain = GainPerValue(economy) * value;
        Innovation = innovation ?? Innovation.Calibrated(economy, gain);
        Effort = innovation?.Choose(gain) ?? new Effort(economy.TargetSuccess, gain / economy.Curvature);
        Value = value;
        Growth = economy.Growth(Effort.Success);
        Profit = (value * (1 - (economy.Discount * Growth))) + Effort.Cost;

        // The smaller root of y = (1-δ) (q + (1-q) y²), in a form that does not cancel.
        double up = economy.Survival * Effort.Success, down = economy.Survival - up;
        Decay = 2 * up / (1 + Math.Sqrt(1 - (4 * up * down)));
    }

    public Innovation Innovation { get; }

    public Effort Effort { get; }

    /// <summary>A.</summary>
    public double Value { get; }

    /// <summary>g. A steady state needs it below 1.</summary>
    public double Growth { get; }

    /// <summary>π (1 + e): the variable profit, for each unit of size, that makes them worth A.</summary>
    public double Profit { get; }

    /// <summary>y: the firms at a node over those at the node below.</summary>
    public double Decay { get; }

    /// <summary>The ln A at which g reaches 1; infinite if it never does.</summary>
    public static double HighestLogValue(Economy economy, Innovation? innovation) => innovation is null
        ? double.PositiveInfinity
        : innovation.LogGainFor((1 - economy.Fall) / (economy.Rise - economy.Fall)) - Math.Log(GainPerValue(economy));

    private static double GainPerValue(Economy economy) => economy.Discount * (economy.Rise - economy.Fall);
}
