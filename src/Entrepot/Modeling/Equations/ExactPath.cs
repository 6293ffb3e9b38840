using System.Numerics.Tensors;
using Entrepot.Numerics;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Paths;
using Entrepot.Numerics.Stacked;

namespace Entrepot.Modeling.Equations;

/// <summary>The nonlinear path under perfect foresight, from one steady state to another.</summary>
internal sealed class ExactPath : IStackedSystem
{
    private readonly SteadyState before;
    private readonly SteadyState after;
    private readonly Evaluator equations;
    private readonly Schedule policy;
    private readonly double[] start;
    private readonly double[] levels;

    public ExactPath(
        SteadyState before,
        SteadyState after,
        SmallMatrix persistence,
        int periods,
        Schedule policy,
        Handover? handover)
    {
        (this.before, this.after, Persistence, Periods, this.policy) = (before, after, persistence, periods, policy);
        equations = policy.Length > 1 ? after.Equations.Copy() : after.Equations;
        if (!before.Equations.Shape.IsSameAs(equations.Shape))
        {
            throw new SolverException(
                "The reform changes the model's unknowns or results, so no path joins the steady states. "
                + "Remove [transition].");
        }

        HasOpenEnd = FadesSlowly(persistence.RowsAt(Links.Lags).ColumnsAt(Links.Lags));

        // Room for period 0, for whole batches of periods, and for the period after each.
        Stride = ((((periods - 1) / Batch.Count) + 2) * Batch.Count) + 1;
        levels = new double[Links.Width * Stride];
        start = new double[Links.Width];
        for (int index = 0; index < start.Length; index++)
        {
            double inherited = handover is { Earlier: Travelled earlier }
                ? earlier.Levels[(index * earlier.Stride) + handover.Period - 1]
                : before.Levels[index];
            start[index] = equations.Unknowns[index].Deviation(inherited, after.Levels[index]);
        }
    }

    public int Periods { get; }

    public int Stride { get; }

    public Links Links => equations.Shape.Links;

    public SmallMatrix Persistence { get; }

    /// <summary>
    /// True if a deviation takes thousands of periods to die out. Forcing it to would twist the end of the path.
    /// </summary>
    public bool HasOpenEnd { get; }

    public ReadOnlySpan<double> Start => start;

    /// <exception cref="SolverException">The path was not found.</exception>
    public TransitionPath Solve(IReadOnlyList<Quantity> quantities, ParameterValues numerics, string periodName)
    {
        SystemShape shape = equations.Shape;
        StackedNewton newton = new(this, (int)numerics[NumericSettings.MaxIterations]);
        PathOutcome outcome = newton.Solve(numerics[NumericSettings.Tolerance]);
        Residual imposed = shape
            .Equations[outcome.WorstEquation]
            .Residual(outcome.WorstResidual, When(outcome.WorstPeriod));
        outcome.ThrowIfFailed(imposed, numerics);

        ArraySegment<double>[] outputs = Report(newton.Workspace);
        return new Travelled(levels, Stride)
        {
            Paths = new QuantityPaths(quantities, Periods, PathOf),
            Iterations = outcome.Sweeps,
            LargestResidual = Residual.Largest([imposed, .. shape.All(OutputKind.Identity).ConvertAll(Worst)]),
            Bounds = shape.All(OutputKind.Bound).ConvertAll(Binding),
        };

        string When(int period) => $"in {periodName} {period}";

        Series? PathOf(Quantity quantity, Country country)
        {
            if (shape.Find(quantity, country) is not { } index)
            {
                return null;
            }

            outputs[index][0] = before.Find(quantity, country)!.Value;
            return new Series(outputs[index].AsMemory(0, Periods + 1));
        }

        Residual Worst((int Index, Output Item) check)
        {
            int period = 1 + TensorPrimitives.IndexOfMaxMagnitude<double>(outputs[check.Index].AsSpan(1, Periods));
            return check.Item.Residual(outputs[check.Index][period], When(period));
        }

        BoundPeriods Binding((int Index, Output Item) bound)
        {
            List<int> binding = [];
            ReadOnlySpan<double> slack = outputs[bound.Index];
            for (int period = 1; period <= Periods; period++)
            {
                if (slack[period] <= 0)
                {
                    binding.Add(period);
                }
            }

            return new(bound.Item.Quantity!, bound.Item.Country ?? Country.Home, bound.Item.Name, binding.AsReadOnly());
        }
    }

    public void Disturb(double share) => equations.Follow(policy, share);

    public void Evaluate(double[] unknowns, int lastMoving, double[] residuals)
    {
        // Later periods are the new steady state, which has had its own check.
        int last = Math.Min(Periods, Math.Max(lastMoving, policy.Length));
        foreach (Unknown unknown in equations.Unknowns)
        {
            (int at, double rest) = (unknown.Index * Stride, after.Levels[unknown.Index]);
            for (int end = at + last; at <= end; at += Batch.Count)
            {
                Batch deviation = Batch.Load(unknowns, at);
                (unknown.IsPositive ? rest * Batch.Exp(deviation) : rest + deviation).Store(levels, at);
            }

            levels.AsSpan(at..((unknown.Index + 1) * Stride)).Fill(rest);
            if (HasOpenEnd)
            {
                levels[(unknown.Index * Stride) + Periods + 1] = unknown.Moved(rest, AfterTheEnd(unknown, unknowns));
            }
        }

        Batch[] found = equations.Batch.Residuals;
        for (int period = 1; period <= last; period += Batch.Count)
        {
            equations.Evaluate(levels, Stride, period, isReporting: false);
            for (int equation = 0; equation < found.Length; equation++)
            {
                found[equation].Store(residuals, (equation * Stride) + period);
            }
        }

        for (int equation = 0; equation < found.Length; equation++)
        {
            residuals.AsSpan(equation * Stride, Stride)[(last + 1)..].Clear();
        }
    }

    public void Differentiate(int period, Span<double> jacobian)
    {
        if (period > Periods)
        {
            equations.Differentiate(after.Levels, stride: 1, period: 0, jacobian);
        }
        else
        {
            equations.Differentiate(levels, Stride, period, jacobian);
        }
    }

    /// <summary>Whether a hundredth of a deviation is left after 1,024 periods, going by the roots.</summary>
    private static bool FadesSlowly(SmallMatrix motion)
    {
        for (int doubling = 0; doubling < 10; doubling++)
        {
            motion *= motion;
        }

        double trace = 0;
        for (int state = 0; state < motion.Rows; state++)
        {
            trace += motion[state, state];
        }

        return Math.Abs(trace) > 0.01;
    }

    private double AfterTheEnd(Unknown unknown, double[] unknowns) =>
        Links.Lags.Sum(lag => Persistence[unknown.Index, lag] * unknowns[(lag * Stride) + Periods]);

    /// <param name="spare">Memory that is done with. Fresh pages would cost more than the arithmetic.</param>
    private ArraySegment<double>[] Report(double[][] spare)
    {
        Batch[] found = equations.Batch.Outputs;
        var outputs = new ArraySegment<double>[found.Length];
        for (int index = 0; index < outputs.Length; index++)
        {
            (int array, int row) = Math.DivRem(index, Links.Width);
            outputs[index] =
                array < spare.Length
                    ? new(spare[array], row * Stride, Stride)
                    : new ArraySegment<double>(new double[Stride]);
        }

        for (int period = 1; period <= Periods; period += Batch.Count)
        {
            equations.Evaluate(levels, Stride, period, isReporting: true);
            for (int index = 0; index < found.Length; index++)
            {
                found[index].Store(outputs[index].Array!, outputs[index].Offset + period);
            }
        }

        return outputs;
    }

    private sealed record Travelled(double[] Levels, int Stride) : TransitionPath;
}
