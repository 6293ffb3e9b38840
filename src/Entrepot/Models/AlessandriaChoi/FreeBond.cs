using Entrepot.Modeling;
using Entrepot.Numerics;
using Entrepot.Numerics.Paths;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The path under a bond without a fee, whose final steady state depends on what is lent on the way.</summary>
/// <remarks>
/// One number, home's lasting surplus, picks the steady state, and each steady state has a path that leads to it. The
/// search is for the surplus whose path asks for just the assets that home starts with.
/// </remarks>
internal sealed class FreeBond(
    WorldOrigin origin,
    Schedule schedule,
    WorldSteadyState balanced,
    int periods,
    ParameterValues numerics,
    int threads)
{
    private const double Nudge = 1e-4;
    private const double LongestFirstStep = 0.1;

    /// <summary>A present value gathers the rounding errors of many years.</summary>
    private const double FinestAccuracy = 1e-12;

    private (WorldPath Path, PathOutcome Outcome, Residual Imposed, Residual Gap)? best;
    private int sweeps;

    /// <summary>
    /// The slope of ln Z in ln(X / IM) across steady states. A free bond is stable if it is positive.
    /// </summary>
    public static double Stability(WorldSteadyState balanced)
    {
        double LogRatioAt(double surplus)
        {
            WorldSteadyState world = balanced.WithSurplus(surplus);
            return Equilibrium.LogUtilityRatio(world.Home.Year, world.Foreign.Year);
        }

        return (LogRatioAt(Nudge) - LogRatioAt(-Nudge)) / (2 * Nudge);
    }

    /// <exception cref="NoEquilibriumException">The final steady state is unstable.</exception>
    /// <exception cref="SolverException">The path was not found.</exception>
    public (WorldPath Path, Residual Largest, int Iterations) Solve()
    {
        if (Stability(balanced) <= 0)
        {
            throw new NoEquilibriumException(
                "With a free bond the steady state after the reform is unstable: a trade surplus enlarges the "
                + "tradable sector and cheapens its goods so much that the country that pays gains, and debts never "
                + "settle.\nSet bond_fee = 0.01 under [parameters], or bond_trading = 0.");
        }

        // If every year's surplus moved with the last, this step would close the gap.
        Spending trade = balanced.Home.Year.Spending;
        double first = GapAt(0), response = trade.Exports / trade.Output / (1 - balanced.Economy.DiscountFactor);
        double step = Math.Min(Math.Abs(first) / response, LongestFirstStep);
        double accuracy = Math.Max(FinestAccuracy, Sizes.Goal(numerics[NumericSettings.Tolerance], Math.Abs(first)));
        double? root = Roots.OfFalling(surplus => surplus == 0 ? first : GapAt(surplus), 0, step, accuracy);

        (WorldPath path, _, Residual imposed, Residual gap) = best!.Value;
        return root is null
            ? throw new SolverException(
                $"The transition did not converge: {gap}.\nTry a smaller reform, or set bond_fee = 0.01 under "
                + "[parameters].")
            : (path, Residual.Largest([imposed, gap]), sweeps);
    }

    /// <summary>The assets that home would need at the start, beyond those that it has, over GDP.</summary>
    private double GapAt(double surplus)
    {
        WorldPath path = new(origin, schedule, surplus == 0 ? balanced : balanced.WithSurplus(surplus), periods);
        (double tolerance, int budget) =
            (numerics[NumericSettings.Tolerance], (int)numerics[NumericSettings.MaxIterations]);
        PathOutcome outcome = PathSolver.Solve(path, tolerance, Math.Max(1, budget - sweeps), threads, best?.Outcome);
        sweeps += outcome.Sweeps;
        Residual imposed = path.Accept(outcome with { Sweeps = sweeps }, numerics);

        Residual gap = new(
            "the present value of net exports",
            Equilibrium.BalanceOfPayments(path[Country.Home][0], path[Country.Foreign][0]),
            "in year 1");
        if (best is null || gap.Size < best.Value.Gap.Size)
        {
            best = (path, outcome, imposed, gap);
        }

        return gap.Value;
    }
}
