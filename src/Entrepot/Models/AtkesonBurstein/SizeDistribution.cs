using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The shares of firms and of employment at or above each size, in a steady state.</summary>
/// <remarks>
/// Size is production labor. Log shares are linear in log size between the sizes that firms have, and go on beyond the
/// lattice with the slope that (M5) gives.
/// </remarks>
internal sealed class SizeDistribution
{
    private readonly List<SizePoint> points = [];
    private readonly double tailSlope;

    public SizeDistribution(CountrySteadyState country)
    {
        (Cohort cohort, StationaryChoices choices) = (country.Firms, country.Firms.Choices);
        (Economy economy, Lattice lattice, LargeFirms large) = (choices.Economy, choices.Lattice, choices.Large);
        tailSlope = 1 + (Math.Log(large.Decay) / economy.Step);

        // Here firms do come back from the tail. Totals hardly notice that, but the last nodes' shares would.
        double sizeDecay = large.Decay * Math.Exp(economy.Step);
        FirmMasses masses = FirmMasses.Stationary(
            choices, cohort.Cutoffs.Exit, returning: economy.Fall * (1 - large.Effort.Success) * sizeDecay);
        double top = masses.Sizes[lattice.Top];
        double firms = top * lattice.FirmsPerSize[lattice.Top] * large.Decay / (1 - large.Decay);
        double size = (1 + choices.Reach) * top * sizeDecay / (1 - sizeDecay);

        double laborPerSize = country.ProductionLabor / (country.Entrants * cohort.Totals.Size);
        foreach (FirmKind kind in FirmDistribution.OnLattice(lattice, masses, cohort.Cutoffs).Reverse())
        {
            if (kind.Firms > 0)
            {
                double each = kind.Size(choices.Reach);
                (firms, size) = (firms + kind.Firms, size + (kind.Firms * each));
                points.Add(new SizePoint(Math.Log(laborPerSize * each), Math.Log(firms), Math.Log(size)));
            }
        }

        points.Reverse();
        points = points.ConvertAll(point =>
            new SizePoint(point.LogSize, point.LogFirms - Math.Log(firms), point.LogEmployment - Math.Log(size)));
    }

    /// <summary>The log size of the median worker's firm.</summary>
    public double LogMedian
    {
        get
        {
            double half = Math.Log(0.5);
            SizePoint last = points.Last(point => point.LogEmployment >= half);
            return last.LogSize + ((half - last.LogEmployment) / SlopesAfter(points.IndexOf(last)).Employment);
        }
    }

    public static ResultTable Table(IEnumerable<(Stage Stage, WorldSteadyState World)> stages) => new(
        "firm_sizes",
        ["stage", "country"],
        ["size", "firms_above", "employment_above"],
        from end in stages
        from country in CountryNames.Both
        from point in new SizeDistribution(end.World[country]).points
        select new TableRow(
            [end.Stage.ToString().ToLowerInvariant(), country.Name()],
            Math.Exp(point.LogSize), Math.Exp(point.LogFirms), Math.Exp(point.LogEmployment)));

    /// <summary>The slopes of the log shares between two log sizes; not finite if no firm is so large.</summary>
    public (double Firms, double Employment) Slopes(double from, double to) => At(from).SlopesTo(At(to));

    private SizePoint At(double logSize)
    {
        int index = points.FindLastIndex(point => point.LogSize <= logSize);
        if (index < 0)
        {
            return new SizePoint(logSize, LogFirms: 0, LogEmployment: 0);
        }

        (double firms, double employment) = SlopesAfter(index);
        (SizePoint start, double distance) = (points[index], logSize - points[index].LogSize);
        return new(logSize, start.LogFirms + (firms * distance), start.LogEmployment + (employment * distance));
    }

    private (double Firms, double Employment) SlopesAfter(int index) =>
        index + 1 < points.Count ? points[index].SlopesTo(points[index + 1]) : (tailSlope - 1, tailSlope);

    private readonly record struct SizePoint(double LogSize, double LogFirms, double LogEmployment)
    {
        public (double Firms, double Employment) SlopesTo(SizePoint other) => (
            (other.LogFirms - LogFirms) / (other.LogSize - LogSize),
            (other.LogEmployment - LogEmployment) / (other.LogSize - LogSize));
    }
}
