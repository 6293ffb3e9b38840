using Entrepot.Numerics.Linear;

namespace Entrepot.Modeling.Equations;

/// <summary>A model to first order around a steady state: impulse responses and second moments.</summary>
/// <remarks>The state is last period's unknowns, those that the equations read, and this period's shocks.</remarks>
internal sealed class FirstOrderSolution
{
    /// <summary>A bound within this many standard deviations would bind often enough to matter.</summary>
    private const double NearBound = 2;

    private readonly SteadyState rest;
    private readonly FirstOrderBlocks blocks;
    private readonly ParameterValues process;
    private readonly Quantity[] quantities;
    private readonly StateSpace dynamics;
    private readonly List<string> warnings = [];

    /// <exception cref="NoEquilibriumException">There is no stable solution, or many.</exception>
    public FirstOrderSolution(
        SteadyState rest,
        IEnumerable<Quantity> reported,
        FirstOrderBlocks blocks,
        ParameterValues process,
        Func<string> advice)
    {
        (this.rest, this.blocks, this.process) = (rest, blocks, process);
        quantities = [.. reported.Where(quantity => quantity.HasPath), Shocks.Shock];
        (LinearModel equations, LinearModel outputs) =
            rest.Equations.Linearize(rest.Levels, (int)process[blocks.Variable], blocks.Count);
        SmallMatrix motion = blocks.Motion(process), persistence = rest.Persistence(equations, advice);
        SmallMatrix impact = equations.Impact(persistence, motion);

        if (equations.Shock.Largest == 0 && outputs.Shock.Largest == 0)
        {
            warnings.Add(
                $"Shocks to {Shape.Shocked[(int)process[blocks.Variable]]} move nothing: they multiply it, and "
                    + "it is zero or plays no part here.");
        }

        // Each of these maps the state to something of interest.
        int[] lags = Shape.Links.Lags;
        SmallMatrix shocks = new SmallMatrix(blocks.Count, lags.Length).Beside(SmallMatrix.Identity(blocks.Count));
        SmallMatrix now = persistence.ColumnsAt(lags).Beside(impact), nextShocks = motion * shocks;
        SmallMatrix next = (persistence * now) + (impact * nextShocks);
        SmallMatrix observed =
            outputs.Lag.ColumnsAt(lags).Beside(outputs.Shock) + (outputs.Now * now) + (outputs.Lead * next);
        dynamics = new StateSpace(
            now.RowsAt(lags).Above(nextShocks), shocks.Transposed(), InUnits(observed).Above(shocks));

        SmallMatrix error =
            equations.Lag.ColumnsAt(lags).Beside(equations.Shock) + (equations.Now * now) + (equations.Lead * next);
        LargestResidual = Residual.Largest(
        [
            .. Shape.Equations.Select((equation, row) => equation.Residual(Worst(error, row), "to first order")),
            .. Shape
                .All(OutputKind.Identity)
                .Select(check => check.Item.Residual(Worst(observed, check.Index), "to first order")),
        ]);
    }

    public Residual LargestResidual { get; }

    /// <summary>What <see cref="Respond"/> and <see cref="Measure"/> have found doubtful.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    private SystemShape Shape => rest.Equations.Shape;

    public ImpulseResponse Respond(ParameterValues request, string periodName)
    {
        (Country? hit, double size) = (blocks.CountryHit(request), request[FirstOrderBlocks.Size]);
        int periods = (int)request[FirstOrderBlocks.Periods];
        SmallMatrix paths = dynamics.Response(
            new(blocks.Count, 1, (row, _) => row == (int?)hit || hit is null ? size : 0), periods);
        foreach ((int row, Output bound) in Shape.All(OutputKind.Bound))
        {
            double slack = rest.Outputs[row];
            int[] crossed =
            [
                .. Enumerable.Range(1, periods).Where(period => (slack + paths[row, period] <= 0) != (slack <= 0)),
            ];
            if (crossed.Length > 0)
            {
                warnings.Add(
                    $"The impulse response crosses the bound of {KeyOf(bound)}, first in {periodName} {crossed[0]}, "
                    + "and a first-order solution ignores that. Lower size, or use [reform] and [transition] for an "
                    + "exact path.");
            }
        }

        return new ImpulseResponse(
            Shape.Shocked[(int)process[blocks.Variable]],
            hit,
            size,
            new QuantityPaths(quantities, periods, (quantity, country) =>
                RowOf(quantity, country) is { } row ? new Series(paths.Row(row).ToArray()) : null));
    }

    public Moments Measure(ParameterValues request)
    {
        double smoothing = request[FirstOrderBlocks.Smoothing];
        StateSpace driven = dynamics with { Loading = dynamics.Loading * blocks.Innovations(process) };
        (SmallMatrix covariance, double[] autocovariance) = driven.Moments();
        (SmallMatrix cycle, double[] cycleAutocovariance) = driven.HodrickPrescott(smoothing).Moments();
        warnings.AddRange(
            from bound in Shape.All(OutputKind.Bound)
            where Math.Abs(rest.Outputs[bound.Index]) < NearBound * Math.Sqrt(covariance[bound.Index, bound.Index])
            select $"Shocks of this size would often cross the bound of {KeyOf(bound.Item)}, and first-order moments "
                + "ignore that. Lower shock_sd.");
        return new Moments(
            new SecondMoments(quantities, RowOf, covariance, autocovariance),
            new SecondMoments(quantities, RowOf, cycle, cycleAutocovariance),
            smoothing);
    }

    private static double Worst(SmallMatrix errors, int row) => Numerics.Sizes.LargestOf(errors.Row(row));

    private static string KeyOf(Output bound) => bound.Quantity!.KeyFor(bound.Country ?? Country.Home);

    /// <summary>Null also for a quantity that is zero at rest, since it has no log deviation.</summary>
    private int? RowOf(Quantity quantity, Country country) =>
        quantity == Shocks.Shock
            ? (int)country < blocks.Count
                ? Shape.Outputs.Count + (int)country
                : null
            : Shape.Find(quantity, country) is { } row
            && (quantity.Is(QuantityTraits.AnySign) || rest.Outputs[row] != 0)
                ? row
                : null;

    /// <summary>Turns differences into log deviations, for the quantities that keep their sign.</summary>
    private SmallMatrix InUnits(SmallMatrix differences) => new(differences.Rows, differences.Columns, (row, column) =>
        Shape.Outputs[row] is { Kind: OutputKind.Quantity, Quantity: { } quantity }
        && !quantity.Is(QuantityTraits.AnySign) && rest.Outputs[row] != 0
            ? differences[row, column] / rest.Outputs[row]
            : differences[row, column]);
}
