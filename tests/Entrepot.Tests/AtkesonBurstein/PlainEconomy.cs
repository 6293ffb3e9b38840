using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;

namespace Entrepot.Tests.AtkesonBurstein;

/// <summary>
/// The firm's problem and the law of motion as the docs state them: in levels, node by node, on a lattice so long that
/// nothing lies beyond it. It shares no code with the solver.
/// </summary>
internal sealed class PlainEconomy(ParameterValues given, double logCost)
{
    private const double Lowest = -6, Highest = 60;

    public int Lag => (int)given[Parameters.PeriodsPerYear];

    public double Discount { get; } = Math.Pow(given[Parameters.DiscountFactor], 1 / given[Parameters.PeriodsPerYear]);

    public double EntryCost => Lag * given[Parameters.EntryCost];

    public int Entry => (int)(-Lowest / Step);

    public int Nodes => (int)((Highest - Lowest) / Step);

    private double Step { get; } = given[Parameters.ShockSd] / Math.Sqrt(given[Parameters.PeriodsPerYear]);

    private double Survival { get; } = Math.Pow(1 - given[Parameters.DeathRate], 1 / given[Parameters.PeriodsPerYear]);

    public double ResearchPrice(double wage)
    {
        double share = given[Parameters.ResearchLaborShare];
        return Math.Pow(wage / share, share) * Math.Pow(1 - share, share - 1);
    }

    /// <summary>(M2) and (M3), given the growth of the price of research in utility.</summary>
    public Firm[] Choose(double profit, double priceGrowth, Firm[] next)
    {
        double curvature = 2 * Step * Lag * given[Parameters.InnovationCurvature];
        double reach = Math.Pow(given[Parameters.Iceberg], 1 - given[Parameters.Elasticity]);
        double operating = given[Parameters.OperatingCost], exporting = given[Parameters.ExportFixedCost];
        double factor = Discount * Survival * priceGrowth, step = Step;
        int entry = Entry;
        return [.. Enumerable.Range(0, next.Length).Select(node =>
        {
            double z = (node - entry) * step, down = node > 0 ? next[node - 1].Value : 0;
            double up = node + 1 < next.Length ? next[node + 1].Value : next[node].Value * Math.Exp(step);
            double q = up > down ? (Math.Log(factor * (up - down) / curvature) - z - logCost) / curvature : 0;
            q = Math.Clamp(q, 0, 1);
            bool exports = profit * reach * Math.Exp(z) > exporting;
            double size = Math.Exp(z) * (exports ? 1 + reach : 1);
            double research = operating + (exports ? exporting : 0) + Math.Exp(logCost + (curvature * q) + z);
            double value = (profit * size) - research + (factor * ((q * up) + ((1 - q) * down)));
            return new Firm(value, q, size, research);
        })];
    }

    /// <summary>(M7).</summary>
    public double[] Move(double[] masses, Firm[] before, Firm[] now, double entrants)
    {
        double[] moved = new double[masses.Length];
        moved[Entry] = entrants;
        for (int node = 1; node < masses.Length - 1; node++)
        {
            moved[node + 1] += Survival * before[node].Success * masses[node];
            moved[node - 1] += Survival * (1 - before[node].Success) * masses[node];
        }

        return [.. moved.Select((mass, node) => now[node].Value > 0 ? mass : 0)];
    }

    public Firm[] IterateValues(double profit, int periods) =>
        Enumerable.Range(0, periods).Aggregate(new Firm[Nodes], (next, _) => Choose(profit, 1, next));

    public double[] IterateMasses(Firm[] firms, double entrants, int periods) =>
        Enumerable.Range(0, periods).Aggregate(new double[Nodes], (masses, _) => Move(masses, firms, firms, entrants));

    public readonly record struct Firm(double IfStaying, double Success, double Size, double Research)
    {
        public double Value => Math.Max(0, IfStaying);
    }
}
