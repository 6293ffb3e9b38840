using Entrepot.Modeling;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Finds a steady state of the world: the relative market size u at which (M12) holds.</summary>
/// <param name="values">The parameters.</param>
/// <param name="range">The lattices' range.</param>
/// <param name="baseline">
/// The steady state whose costs of innovation and whose χ still hold; null when this is the baseline.
/// </param>
internal sealed class WorldSolver(ParameterValues values, LatticeRange range, WorldSteadyState? baseline)
{
    /// <summary>Short, since jumps can leave several solutions close together, and the nearest is wanted.</summary>
    private const double FirstStep = 1e-3;

    private const double WidestMarketSize = 200;

    /// <summary>An imbalance that cannot be brought below this is a jump, not rounding error.</summary>
    private const double SmallestJump = 1e-12;

    /// <summary>Stands for the imbalance where a country has no steady state. Only its sign matters.</summary>
    private const double Unbounded = 1e4;

    /// <returns>Null if large firms would grow without limit.</returns>
    /// <exception cref="NoEquilibriumException">There is no steady state for another reason.</exception>
    public WorldSteadyState? Solve()
    {
        Func<double, Cohort?> home = FirmsOf(Country.Home);
        if (Parameters.All.All(values.TreatsCountriesAlike) && baseline?.IsSymmetric != false)
        {
            return home(0) is { } firms ? WorldSteadyState.Symmetric(firms) : null;
        }

        Func<double, Cohort?> foreign = FirmsOf(Country.Foreign);
        WorldSteadyState? At(double size) =>
            (home(size), foreign(-size)) is ({ } ours, { } theirs) ? WorldSteadyState.Of(ours, theirs, size) : null;

        // A larger market abroad spurs a country's large firms, so the one that explodes tells which way to go.
        double ImbalanceAt(double size) => (home(size), foreign(-size)) switch
        {
            (null, null) => 0,
            (null, _) => Unbounded,
            (_, null) => -Unbounded,
            var (ours, theirs) => Imbalance(WorldSteadyState.Of(ours, theirs, size)),
        };

        double start = baseline?.LogMarketSize ?? 0;
        if (Crossing.Find(ImbalanceAt, start, FirstStep, -WidestMarketSize, WidestMarketSize) is not { } crossing)
        {
            bool explodesInAutarky = home(-WidestMarketSize) is null || foreign(-WidestMarketSize) is null;
            return explodesInAutarky ? null : throw NoBalance();
        }

        return crossing.Miss < SmallestJump ? At(crossing.Nearest)
            : (At(crossing.Below), At(crossing.Above)) is ({ } below, { } above) ? Split(below, above)
            : null;
    }

    /// <summary>The error in (M12), which rises with u.</summary>
    public double Imbalance(WorldSteadyState world)
    {
        if (baseline is null || values[Parameters.RiskSharing] == 0)
        {
            double surplus = values[Parameters.TradeSurplus];
            return surplus == 0 ? world.LogTradeRatio : world.Home.Surplus - surplus;
        }

        return world.Home.ConsumptionShare <= 0 ? Unbounded
            : world.Foreign.ConsumptionShare <= 0 ? -Unbounded
            : world.LogPlannerWeight - baseline.LogPlannerWeight;
    }

    /// <summary>A country's firms, as a function of the log size of their market abroad.</summary>
    private Func<double, Cohort?> FirmsOf(Country country)
    {
        Economy economy = new(values, country);
        Lattice lattice = new(economy.Step, range.Low, range.High);
        Innovation? innovation = baseline?[country].Firms.Choices.Large.Innovation ?? economy.GivenInnovation;
        LargeFirms? latest = baseline?[country].Firms.Choices.Large;

        // Each search starts where the last ended, so at a jump only the remembered answer is sure to be the same.
        Dictionary<double, Cohort?> known = [];
        return size =>
        {
            if (!known.TryGetValue(size, out Cohort? firms))
            {
                StationaryChoices? choices =
                    StationaryChoices.WithFreeEntry(economy, lattice, economy.Reach(size), innovation, latest);
                known[size] = firms = choices is null ? null : new Cohort(choices, choices.Cutoffs);
                latest = choices?.Large ?? latest;
            }

            return firms;
        };
    }

    /// <summary>The imbalance jumps over zero where a cutoff moves, so only some of that node's firms move.</summary>
    private WorldSteadyState Split(WorldSteadyState below, WorldSteadyState above)
    {
        WorldSteadyState At(double share) => WorldSteadyState.Of(
            below.Home.Firms.Toward(above.Home.Firms, share),
            below.Foreign.Firms.Toward(above.Foreign.Firms, share),
            below.LogMarketSize);

        return At(Crossing.Share(share => Imbalance(At(share))));
    }

    private EntrepotException NoBalance() => baseline is null && values[Parameters.TradeSurplus] is not 0 and var gap
        ? new NoEquilibriumException($"No steady state has trade_surplus = {Words.Exact(gap)}. Move it toward 0.")
        : new SolverException(
            "The balance of trade cannot be computed: the countries trade too little to fix their exchange rate. "
            + "Lower iceberg or export_fixed_cost.");
}
