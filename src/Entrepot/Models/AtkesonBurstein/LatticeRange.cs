using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The log sizes that the lattices cover. An end that is left open moves until it is harmless.</summary>
/// <param name="Low">z_min.</param>
/// <param name="High">z_max.</param>
/// <param name="Chosen">The numeric settings that the user chose.</param>
/// <param name="InterimBarrier">The highest <see cref="Terms.LogBarrier"/> that holds only for a time.</param>
internal sealed record LatticeRange(double Low, double High, ParameterValues Chosen, double InterimBarrier)
{
    /// <summary>The closed form of the tail errs by about exp(-d) when it starts d above the last cutoff.</summary>
    private const double Headroom = 16;

    private const double WarnAbove = 1e-5;

    public static LatticeRange Initial(Experiment experiment)
    {
        double barrier = experiment.Interim
            .Select(values => Terms.Of(new Economy(values, Country.Home)).LogBarrier)
            .Append(double.NegativeInfinity)
            .Max();
        return new LatticeRange(0, 0, experiment.Numerics, barrier).With(low: -2, high: Headroom + 3);
    }

    /// <summary>The share of firms that the bottom of the lattice may force to exit.</summary>
    public static double BottomMass(Cohort firms) => firms.Cutoffs.Exit < 2
        ? firms.Masses.Sizes[1] * firms.Choices.Lattice.FirmsPerSize[1] / firms.Totals.Firms
        : 0;

    /// <summary>The share of exports that the tail's closed form may get wrong.</summary>
    public double TopMass(Cohort firms)
    {
        Lattice lattice = firms.Choices.Lattice;
        double distance = lattice.LogSize(lattice.Tail) - Math.Max(0, HighestCutoff(firms));
        double tail = firms.Masses.Sizes[lattice.Tail];
        return tail > 0 ? tail / firms.Totals.ExporterSize * Math.Exp(-Math.Max(0, distance)) : 0;
    }

    /// <summary>This range if it suits these firms, and otherwise a wider one.</summary>
    public LatticeRange Fitted(IReadOnlyList<Cohort> all) => With(
        all.Any(firms => firms.Cutoffs.Exit < 3) ? 2 * Low : Low,
        Math.Max(High, Math.Ceiling(all.Max(HighestCutoff) + Headroom)));

    /// <summary>A range so deep that forced exit is not the reason why no steady state is found.</summary>
    public LatticeRange Generous() => With(Math.Min(Low, -Headroom), High);

    public ParameterValues Record() =>
        NumericSettings.WithPathDefaults(Chosen).With((Settings.ZMin, Low), (Settings.ZMax, High));

    public IEnumerable<string> Warnings(IReadOnlyList<Cohort> all)
    {
        if (all.Any(firms => BottomMass(firms) > 0))
        {
            yield return $"The lattice starts too late: firms at z_min = {Words.Exact(Low)} would rather go on than "
                + "exit, so the results may be off. "
                + (Low > Settings.ZMin.Range.Low ? "Lower z_min under [numerics]." : "Raise operating_cost.");
        }

        if (all.Max(TopMass) is > WarnAbove and var share)
        {
            yield return $"The lattice ends too early: at z_max = {Words.Exact(High)} fixed costs still matter, so "
                + $"exports may be off by about {Words.Percent(share, digits: 1)}. "
                + (High < Settings.ZMax.Range.High ? "Raise z_max under [numerics]." : "Lower iceberg.");
        }
    }

    private double HighestCutoff(Cohort firms) =>
        Math.Max(firms.Choices.ExportThreshold, InterimBarrier - Math.Log(firms.Choices.Profit));

    private LatticeRange With(double low, double high) => this with
    {
        Low = Chosen.Find(Settings.ZMin) ?? Math.Max(low, Settings.ZMin.Range.Low),
        High = Chosen.Find(Settings.ZMax) ?? Math.Min(high, Settings.ZMax.Range.High),
    };
}
