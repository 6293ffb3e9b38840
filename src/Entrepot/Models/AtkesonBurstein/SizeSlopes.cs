using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The answer to <c>[size_range]</c>.</summary>
internal static class SizeSlopes
{
    private static readonly Quantity Employment = new("employment", "Slope of log employment above a size, baseline");
    private static readonly Quantity Firms = new("firms", "Slope of the log number of firms above a size, baseline");
    private static readonly Quantity NewEmployment = new("employment_reform", "Slope of employment after the reform");
    private static readonly Quantity NewFirms = new("firms_reform", "Slope of firms after the reform");

    public static Section Section { get; } = new(
        "size_slopes", "Slopes of the size distribution", [Employment, NewEmployment, Firms, NewFirms]);

    public static QuantityValues Of(SteadyStatePair ends, ParameterValues range) => new(
        Section.Quantities,
        (quantity, country) =>
        {
            bool isReform = quantity == NewEmployment || quantity == NewFirms;
            if (isReform && ends.Reform is null)
            {
                return null;
            }

            // The baseline's median says how many workers a unit of labor is, after the reform too.
            SizeDistribution before = new(ends.Before[country]);
            double logWorker = before.LogMedian - Math.Log(range[Settings.MedianSize]);
            (double firms, double employment) = (isReform ? new(ends.After[country]) : before).Slopes(
                logWorker + Math.Log(range[Settings.SmallestSize]), logWorker + Math.Log(range[Settings.LargestSize]));
            double slope = quantity == Firms || quantity == NewFirms ? firms : employment;
            return double.IsFinite(slope) ? slope : null;
        });
}
