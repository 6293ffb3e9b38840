using Entrepot.Modeling;

namespace Entrepot.Panels.Estimation;

/// <summary>The reasons not to take estimates at face value.</summary>
internal static class EstimateDoubts
{
    private const double RejectedBelow = 0.01;

    /// <summary>A rival root fits about as well if its J is this close, and matters if its b is this far.</summary>
    private const double CloseFit = 6, FarLabor = 0.05;

    /// <summary>With as many conditions as parameters, a J above this is more than rounding error.</summary>
    private const double ExactFit = 1e-6;

    public static IEnumerable<string> About(PanelEstimates estimates)
    {
        if (estimates.OutsideModel is { } reason)
        {
            yield return $"The estimates are outside the model's range: {reason}. " + (
                estimates.Options.ReturnsToLabor is null
                    ? "Errors in measured revenue can cause this; --returns-to-labor fixes that parameter."
                    : "Try another value of --returns-to-labor.");
        }

        if (estimates.JPValue is < RejectedBelow and var chance)
        {
            string p = chance < 1e-4 ? "p < 0.0001" : $"p = {Words.Rounded(chance, digits: 2)}";
            yield return $"The J test rejects the model (J = {Words.Rounded(estimates.JStatistic)}, {p}), so the "
                + "estimates and their standard errors may mislead.";
        }

        if (estimates is { JDegreesOfFreedom: 0, JStatistic: > ExactFit })
        {
            yield return "There are as many conditions as parameters, yet no solution meets them all "
                + $"(J = {Words.Rounded(estimates.JStatistic)}). The estimates are only the nearest fit.";
        }

        Root best = estimates.Roots[0];
        if (estimates.Roots.Skip(1).FirstOrDefault(root => IsRival(root, best)) is { } rival)
        {
            IEnumerable<string> values = estimates.Describe(rival)
                .Select(entry => $"{entry.Key} = {Words.Rounded(entry.Value)}");
            yield return $"Another solution fits about as well, with {Words.List(values, "and")}. "
                + "The panel does not tell the two apart, and the standard errors do not cover that doubt.";
        }
    }

    private static bool IsRival(Root root, Root best) => root.Class == best.Class
        && root.J - best.J < CloseFit
        && Math.Abs(root.Coefficients.Labor - best.Coefficients.Labor) > FarLabor;
}
