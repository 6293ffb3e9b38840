using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;
using static Entrepot.Models.AtkesonBurstein.Parameters;

namespace Entrepot.Replication.AtkesonBurstein;

/// <summary>A scenario's tiny cut in trade costs and the opposite rise, which together give derivatives.</summary>
internal sealed class SmallReform
{
    private readonly Result cut;
    private readonly Result rise;

    public SmallReform(Runs runs, string file, params string[] overrides)
    {
        cut = runs.Solve(file, overrides);
        string Opposite(string key, Country country) =>
            Runs.Set(key, Given[Iceberg, country] * Math.Exp(-LogChange(country)));
        string[] opposite =
            [Opposite("reform.iceberg_home", Country.Home), Opposite("reform.iceberg_foreign", Country.Foreign)];
        rise = runs.Solve(file, [.. overrides, .. opposite]);
    }

    public ParameterValues Given => cut.Scenario.Baseline;

    /// <summary>ρ and λ.</summary>
    public (double Elasticity, double LaborShare) Technology =>
        (Given[Parameters.Elasticity], Given[ResearchLaborShare]);

    public QuantityValues Baseline => cut.Baseline;

    /// <summary>Δ ln D, in the units of an elasticity: -1 for home.</summary>
    public double CostChange(Country country) => -LogChange(country) / LogChange(Country.Home);

    /// <summary>An entry of <c>elasticities</c>, by a central difference.</summary>
    public double Elasticity(string key) =>
        (cut.Sections["elasticities"].ByKey[key] + rise.Sections["elasticities"].ByKey[key]) / 2;

    private double LogChange(Country country) =>
        Math.Log(cut.Scenario.Reform![Iceberg, country] / Given[Iceberg, country]);
}
