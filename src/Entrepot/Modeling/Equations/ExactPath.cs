using System.Numerics.Tensors;
using Entrepot.Numerics;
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

    public ExactPath(SteadyState before, SteadyState after, int periods, Schedule policy, Handover? handover)
    {
        (this.before, this.after, this.policy, Periods) = (before, after, policy, periods);
        equations = policy.Length > 1 ? after.Equations.Copy() : after.Equations;
        if (!before.Equations.Shape.Outputs.SequenceEqual(equations.Shape.Outputs)
            || !before.Equations.Unknowns.Select(unknown => unknown.Name)
                .SequenceEqual(equations.Unknowns.Select(unknown => unknown.Name)))
        {
            throw new SolverException(
                "The reform changes the model's unknowns or results, so no path joins the steady states. "
                + "Remove [transition].");
        }

        // Room for period 0, for whole batches of periods, and for the period after each.
        Stride = Lanes.Padded(periods) + Batch.Count + 1;
        levels = new double[Links.Width * Stride];
        double Inherited(int index) => handover is { Earlier: Travelled earlier }
            ? earlier.Levels[(index * earlier.Stride) + handover.Period - 1]
            : before.Levels[index];

        start =
        [
            .. equations.Unknowns.Select(
                (unknown, index) => unknown.Deviation(Inherited(index), after.Levels[index])),
        ];
    }

    public int Periods { get; }

    public int Stride { get; }

    public Links Links => equations.Shape.Links;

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
            LargestResidual = Residual.Largest([imposed, .. shape.All(OutputKind.Identity).Select(Worst)]),
            Bounds = [.. shape.All(OutputKind.Bound).Select(Binding)],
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

        BoundPeriods Binding((int Index, Output Item) bound) => new(
            bound.Item.Quantity!,
            bound.Item.Country ?? Country.Home,
            bound.Item.Name,
            [.. Enumerable.Range(1, Periods).Where(period => outputs[bound.Index][period] <= 0)]);
    }

    public void Disturb(double share) => equations.Follow(policy, share);

    public void Evaluate(double[] unknowns, double[] residuals)
    {
        foreach (Unknown unknown in equations.Unknowns)
        {
            Batch rest = after.Levels[unknown.Index];
            for (
                int period = 0, at = unknown.Index * Stride;
                period < Stride - 1;
                period += Batch.Count, at += Batch.Count)
            {
                Batch deviation = Batch.Load(unknowns, at);
                (unknown.IsPositive ? rest * Batch.Exp(deviation) : rest + deviation).Store(levels, at);
            }
        }

        Batch[] found = equations.Batch.Residuals;
        for (int period = 1; period <= Periods; period += Batch.Count)
        {
            equations.Evaluate(levels, Stride, period, isReporting: false);
            for (int equation = 0; equation < found.Length; equation++)
            {
                found[equation].Store(residuals, (equation * Stride) + period);
            }
        }

        // The last batch may reach past the horizon.
        for (int equation = 0; equation < found.Length; equation++)
        {
            residuals.AsSpan(equation * Stride, Stride)[(Periods + 1)..].Clear();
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
