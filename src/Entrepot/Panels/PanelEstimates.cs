using Entrepot.Modeling;
using Entrepot.Numerics.Linear;
using Entrepot.Panels.Estimation;
using MathNet.Numerics;

namespace Entrepot.Panels;

/// <summary>
/// The revenue function and productivity process of Cosar, Guner and Tybout (2009, Appendix 4), by two-step GMM.
/// </summary>
public sealed class PanelEstimates
{
    private PanelEstimates(Panel panel, EstimationOptions options)
    {
        (Panel, Options) = (panel, options);
        PlantSteps steps = new(panel, options.YearEffects);
        Conditions conditions = new(steps, options);
        TwoStepGmm gmm = new(conditions);
        Roots = gmm.Solve();
        Sample = (steps.Pairs, steps.PlantsWithPairs, steps.AtRisk, steps.Exits);
        (ConditionCount, JDegreesOfFreedom) = (conditions.Count, conditions.Count - conditions.Free.Length);

        Coefficients best = Roots[0].Coefficients;
        SmallMatrix covariance = gmm.Covariance(best);
        Estimate ByDeltaMethod(double value, Coefficients slopes)
        {
            SmallMatrix slope = conditions.FreePartOf(slopes);
            double error = Math.Sqrt((slope.Transposed() * covariance * slope)[0, 0]);
            return double.IsFinite(value + error) ? new Estimate(value, error) : throw TwoStepGmm.NotIdentified();
        }

        double scale = 1 / options.RevenueElasticity, shock = scale * best.Shock, reversion = 1 - best.Persistence;
        ReturnsToLabor = options.ReturnsToLabor is { } given
            ? new Estimate(given, null)
            : ByDeltaMethod(scale * best.Labor, new() { Labor = scale });
        Persistence = ByDeltaMethod(best.Persistence, new() { Persistence = 1 });
        ShockSd = ByDeltaMethod(shock, new() { LogShock = shock });
        LogExportPremium = steps.HasExports ? ByDeltaMethod(best.Premium, new() { Premium = 1 }) : null;

        // The search saw centred logs, in which the intercept is (1 - ρ) (d_H - mean y + b mean n).
        double demand = best.Intercept / reversion;
        LogDemand = options.YearEffects ? null : ByDeltaMethod(
            demand + steps.MeanLogRevenue - (best.Labor * steps.MeanLogEmployment),
            new() { Labor = -steps.MeanLogEmployment, Persistence = demand / reversion, Intercept = 1 / reversion });
        Warnings = [.. panel.Warnings, .. conditions.Warnings, .. EstimateDoubts.About(this)];
    }

    /// <summary>α, the elasticity of output to employment.</summary>
    public Estimate ReturnsToLabor { get; }

    /// <summary>ρ, the yearly autocorrelation of log productivity.</summary>
    public Estimate Persistence { get; }

    /// <summary>σ_ε, the standard deviation of the yearly shock to log productivity.</summary>
    public Estimate ShockSd { get; }

    /// <summary>d_H, the intercept of log revenue, which depends on its units. Null with year effects.</summary>
    public Estimate? LogDemand { get; }

    /// <summary>d_F, what exporting adds to log revenue. Null for a panel without exports.</summary>
    public Estimate? LogExportPremium { get; }

    /// <summary>Hansen's test statistic for the conditions beyond those that the parameters need.</summary>
    public double JStatistic => Roots[0].J;

    /// <summary>The p-value of that test; null if there are no such conditions.</summary>
    public double? JPValue => JDegreesOfFreedom > 0
        ? SpecialFunctions.GammaUpperRegularized(JDegreesOfFreedom / 2.0, JStatistic / 2)
        : null;

    /// <summary>Sentences on what is doubtful in the panel and in the estimates.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal Panel Panel { get; }

    internal EstimationOptions Options { get; }

    /// <summary>Every distinct minimum, the chosen one first.</summary>
    internal IReadOnlyList<Root> Roots { get; }

    internal (int Pairs, int Plants, int AtRisk, int Exits) Sample { get; }

    internal int ConditionCount { get; }

    internal int JDegreesOfFreedom { get; }

    /// <summary>The parameters that have an estimate, with their keys in results and their symbols.</summary>
    internal IEnumerable<(string Key, string Symbol, Estimate Estimate)> Parameters =>
        from entry in new (string Key, string Symbol, Estimate? Found)[]
        {
            ("returns_to_labor", "α", ReturnsToLabor),
            ("persistence", "ρ", Persistence),
            ("shock_sd", "σ_ε", ShockSd),
            ("log_demand", "d_H", LogDemand),
            ("log_export_premium", "d_F", LogExportPremium),
        }
        where entry.Found is not null
        select (entry.Key, entry.Symbol, entry.Found!.Value);

    /// <summary>Why the model cannot take these estimates; null if it can.</summary>
    internal string? OutsideModel => Roots[0].Coefficients switch
    {
        { Labor: <= 0 } => $"returns_to_labor = {Words.Rounded(ReturnsToLabor.Value)} is not above 0",
        { Labor: >= 1 } =>
            $"returns_to_labor = {Words.Rounded(ReturnsToLabor.Value)} is not below elasticity / (elasticity - 1) = "
            + $"{Words.Rounded(1 / Options.RevenueElasticity)}, so a firm has no finite best size",
        { Persistence: < 0 } => $"persistence = {Words.Rounded(Persistence.Value)} is below 0",
        { Persistence: >= 1 } => $"persistence = {Words.Rounded(Persistence.Value, digits: 4)} is not below 1",
        _ => null,
    };

    /// <summary>Estimates the parameters from a panel.</summary>
    /// <exception cref="PanelException">The panel is too small, or does not identify them.</exception>
    /// <exception cref="SolverException">A search did not settle.</exception>
    public static PanelEstimates Of(Panel panel, EstimationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        options ??= new EstimationOptions();
        options.Check();
        return new PanelEstimates(panel, options);
    }

    /// <summary>A root in the model's own parameters, by their keys in results.</summary>
    internal (string Key, double Value)[] Describe(Root root) =>
    [
        ("returns_to_labor", Options.ReturnsToLabor ?? (1 / Options.RevenueElasticity * root.Coefficients.Labor)),
        ("persistence", root.Coefficients.Persistence),
        ("shock_sd", 1 / Options.RevenueElasticity * root.Coefficients.Shock),
        ("j_statistic", root.J),
    ];
}
