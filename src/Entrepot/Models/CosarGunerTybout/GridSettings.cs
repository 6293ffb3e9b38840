using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The size and range of the state grid. Both steady states use the same.</summary>
internal sealed record GridSettings(
    int ProductivityPoints, int EmploymentPoints, double SdBelow, double SdAbove, double MaxEmployment)
{
    public int Cells => ProductivityPoints * EmploymentPoints;

    /// <summary>Every second point: the grid that prepares the solution and gauges its error.</summary>
    public GridSettings Halved => this with
    {
        ProductivityPoints = (ProductivityPoints + 1) / 2,
        EmploymentPoints = (EmploymentPoints + 1) / 2,
    };

    /// <summary>About half as many points again.</summary>
    public GridSettings Refined => this with
    {
        ProductivityPoints = ProductivityPoints + (2 * (ProductivityPoints / 4)),
        EmploymentPoints = EmploymentPoints + (2 * (EmploymentPoints / 4)),
    };

    /// <summary>A few points more, so that all of them lie elsewhere.</summary>
    public GridSettings Shifted =>
        this with { ProductivityPoints = ProductivityPoints + 6, EmploymentPoints = EmploymentPoints + 6 };

    /// <summary>The user's settings, and the defaults for the rest.</summary>
    public static GridSettings Of(Experiment experiment)
    {
        // Rows must lie closer together than a shock is large, and a persistent process has relatively small shocks.
        double persistence = Math.Max(
            experiment.Baseline[Parameters.Persistence], experiment.Reform?[Parameters.Persistence] ?? 0);
        double rows = 1 + (20 * Math.Max(5, Math.Ceiling(2 / Math.Sqrt(1 - (persistence * persistence)))));
        return new GridSettings((int)Math.Min(rows, 1601), 101, SdBelow: 4, SdAbove: 6, MaxEmployment: 1e6)
            .With(experiment.Numerics);
    }

    /// <summary>These settings, except for those that the user chose.</summary>
    public GridSettings With(ParameterValues chosen) => new(
        (int)(chosen.Find(Parameters.ProductivityPoints) ?? ProductivityPoints),
        (int)(chosen.Find(Parameters.EmploymentPoints) ?? EmploymentPoints),
        chosen.Find(NumericSettings.SdBelow) ?? SdBelow,
        chosen.Find(NumericSettings.SdAbove) ?? SdAbove,
        chosen.Find(Parameters.MaxEmployment) ?? MaxEmployment);

    public ParameterValues ToValues() => ParameterValues.Of(
        (Parameters.ProductivityPoints, ProductivityPoints), (Parameters.EmploymentPoints, EmploymentPoints),
        (NumericSettings.SdBelow, SdBelow), (NumericSettings.SdAbove, SdAbove),
        (Parameters.MaxEmployment, MaxEmployment));
}
