using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Lists firms by size and export status.</summary>
internal static class FirmDistribution
{
    private const string Sector = "intermediate";

    /// <summary>A path has thousands of periods, so only the last and the first of these years are listed.</summary>
    private static readonly int[] ListedYears = [1, 2, 5, 10, 25, 50, 100, 250, 500, 1000];

    public static IEnumerable<DistributionCell> OfSteadyState(WorldSteadyState world, Stage stage) =>
        from country in CountryNames.Both
        let own = world[country]
        let firms = own.Firms
        from kind in Kinds(firms.Choices.Lattice, firms.Masses, firms.Cutoffs)
        select Cell(
            new DistributionCell(stage, stage == Stage.Baseline ? 0 : null, country, Sector),
            kind with { Firms = own.Entrants * kind.Firms },
            own.Economy,
            firms.Choices.Reach,
            own.ProductionLabor / (own.Entrants * firms.Totals.Size));

    public static IEnumerable<DistributionCell> OfPath(WorldPath path, Economy economy)
    {
        foreach (Country country in CountryNames.Both)
        {
            FirmMasses firms = path.FirstFirms();
            for (int index = 0; index < path.Periods; path.Advance(firms, index++))
            {
                (int years, int rest) = Math.DivRem(path.Elapsed + index, economy.PeriodsPerYear);
                bool isListed = (rest == 0 && ListedYears.Contains(years + 1)) || index + 1 == path.Periods;
                PathPeriod period = path.Outcomes[index];
                foreach (FirmKind kind in isListed ? Kinds(path.Lattice, firms, period.Cutoffs) : [])
                {
                    yield return Cell(
                        new DistributionCell(Stage.Transition, index + 1, country, Sector),
                        kind,
                        economy,
                        period.Firms.Reach,
                        period.Markets.ProductionLabor / period.Firms.Size);
                }
            }
        }
    }

    /// <summary>The firms that operate, by rising size. The tail is one kind, at its mean size.</summary>
    public static IEnumerable<FirmKind> Kinds(Lattice lattice, FirmMasses masses, Cutoffs cutoffs) =>
        OnLattice(lattice, masses, cutoffs)
            .Append(new(Math.Log(masses.Sizes[lattice.Tail] / masses.TailFirms), IsExporter: true, masses.TailFirms))
            .Where(kind => kind.Firms > 0);

    public static IEnumerable<FirmKind> OnLattice(Lattice lattice, FirmMasses masses, Cutoffs cutoffs)
    {
        for (int node = (int)cutoffs.Exit; node <= lattice.Top; node++)
        {
            double firms = masses.Sizes[node] * lattice.FirmsPerSize[node];
            double exporting = Cutoffs.ShareFrom(cutoffs.Exporters, node);
            yield return new(lattice.LogSize(node), false, firms * (Cutoffs.ShareFrom(cutoffs.Exit, node) - exporting));
            yield return new(lattice.LogSize(node), true, firms * exporting);
        }
    }

    private static DistributionCell Cell(
        DistributionCell date, FirmKind kind, Economy economy, double reach, double laborPerSize) => date with
        {
            IsExporter = kind.IsExporter,
            LogProductivity = kind.LogSize / (economy.Elasticity - 1),
            Size = laborPerSize * kind.Size(reach),
            Firms = kind.Firms,
        };
}

/// <summary>A mass of firms with one z and one export status.</summary>
internal readonly record struct FirmKind(double LogSize, bool IsExporter, double Firms)
{
    /// <summary>The size of each, with its exports.</summary>
    public double Size(double reach) => Math.Exp(LogSize) * (IsExporter ? 1 + reach : 1);
}
