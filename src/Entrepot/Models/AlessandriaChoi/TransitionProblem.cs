using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The transition between two steady states, as the general path solver sees it.</summary>
internal sealed class TransitionProblem(WorldSteadyState baseline, WorldSteadyState final) : INamedPathProblem
{
    public WorldSteadyState Baseline => baseline;

    public WorldSteadyState Final => final;

    /// <summary>The countries whose paths differ.</summary>
    public IReadOnlyList<Country> Countries { get; } =
        baseline.Economy.HasEqualCountries && final.Economy.HasEqualCountries ? [Country.Home] : CountryNames.Both;

    public int PerCountry { get; } = Equilibrium.Count(final.Economy);

    public int Width => Countries.Count == 1 ? PerCountry : (2 * PerCountry) + 1;

    public Sweep CreateSweep(int periods, double progress) => new WorldPath(this, periods, progress).Sweep;

    public Residual Describe(int equation, int period, double value) => new(
        equation < 2 * PerCountry
            ? Equilibrium.Name(equation % PerCountry, Countries[equation / PerCountry])
            : Equilibrium.RelativeDemandName,
        value,
        InYear(period));

    public TransitionPath Solve(ParameterValues numerics, int periods, int threads)
    {
        WorldPath path = new(this, periods, progress: 1);
        (Residual imposed, int iterations) = this.SolveInto(path.Sweep, numerics, periods, threads);
        return new TransitionPath
        {
            Paths = Report.OfPath(baseline, path, periods),
            Iterations = iterations,
            LargestResidual = Residual.Largest([imposed, .. Countries.Select(country => WorstBudget(path[country], country))]),
            Distribution = PlantDistribution.OfPath(baseline, path),
        };
    }

    private static Residual WorstBudget(IReadOnlyList<CountryYear> years, Country country)
    {
        (int index, double error) = years.Select(Equilibrium.HouseholdBudget).Index().MaxBy(year => Residual.SizeOf(year.Item));
        return new Residual($"the household's budget ({country.Name()})", error, InYear(index + 1));
    }

    private static string InYear(int period) => $"in year {period}";
}
