using Entrepot.Numerics;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Stacked;

namespace Entrepot.Modeling.Equations;

/// <summary>A system with its parameters in place, ready to be evaluated and differentiated.</summary>
/// <remarks>
/// Levels are read from an array with a row for each unknown, indexed by period. A steady state is the case in which
/// the periods are no distance apart.
/// </remarks>
internal sealed class Evaluator
{
    private readonly EquationSystem system;
    private readonly ParameterValues values;
    private Period<Dual>? dual;
    private Dual.Sheet? sheet;
    private double[][] driverPaths = [];

    public Evaluator(EquationSystem system, ParameterValues values, Parameter[] shocked)
        : this(system, values, new SystemShape(system, shocked))
    {
    }

    private Evaluator(EquationSystem system, ParameterValues values, SystemShape shape)
    {
        (this.system, this.values, Shape) = (system, values, shape);
        Batch = NewPeriod<Batch>();
    }

    public SystemShape Shape { get; }

    public List<Unknown> Unknowns => system.Unknowns;

    /// <summary>The same equations with working memory of their own.</summary>
    public Evaluator Copy() => new(system, values, Shape);

    /// <summary>Holds what the last evaluation wrote.</summary>
    public Period<Batch> Batch { get; }

    /// <inheritdoc cref="Period{T}.RoundsBounds"/>
    public bool RoundsBounds
    {
        get => Batch.RoundsBounds;
        set => Batch.RoundsBounds = value;
    }

    /// <summary>
    /// Gives the shocked parameters a path, a share of the way from their own values to a schedule's.
    /// </summary>
    public void Follow(Schedule policy, double share)
    {
        driverPaths = policy.Length == 1 ? [] : new double[Batch.Drivers.Length][];
        for (int index = 0; index < driverPaths.Length; index++)
        {
            (Parameter parameter, Country country) = (Shape.Shocked[index / 2], (Country)(index % 2));
            double final = values[parameter, country];

            // Entry 0 is for the steady state, and the last batch of entries for all later periods.
            driverPaths[index] =
            [
                .. Enumerable
                    .Range(0, policy.Length + Numerics.Batch.Count)
                    .Select(period =>
                        period == 0 || period >= policy.Length
                            ? final
                            : double.Lerp(final, policy[period][parameter, country], share)),
            ];
        }
    }

    /// <summary>Evaluates a steady state.</summary>
    public void EvaluateAtRest(double[] levels, bool isReporting)
    {
        for (int index = 0; index < levels.Length; index++)
        {
            Batch.Past[index] = Batch.Present[index] = Batch.Future[index] = levels[index];
        }

        system.Run(Batch.Begin(isReporting));
    }

    /// <summary>Evaluates a batch of periods, from this one on.</summary>
    public void Evaluate(double[] levels, int stride, int period, bool isReporting)
    {
        for (int index = 0; index < driverPaths.Length; index++)
        {
            Batch.Drivers[index] = Numerics.Batch.Load(
                driverPaths[index], Math.Min(period, driverPaths[index].Length - Numerics.Batch.Count));
        }

        for (int index = 0, at = period; index < Shape.Width; index++, at += stride)
        {
            Batch.Past[index] = Numerics.Batch.Load(levels, at - 1);
            Batch.Present[index] = Numerics.Batch.Load(levels, at);
            Batch.Future[index] = Numerics.Batch.Load(levels, at + 1);
        }

        system.Run(Batch.Begin(isReporting));
    }

    /// <summary>The Jacobian of one period's residuals, in the columns that <see cref="Links"/> gives.</summary>
    public void Differentiate(double[] levels, int stride, int period, Span<double> jacobian)
    {
        dual ??= NewPeriod<Dual>();
        dual.RoundsBounds = RoundsBounds;
        for (int index = 0; index < driverPaths.Length; index++)
        {
            dual.Drivers[index] = driverPaths[index][Math.Min(period, driverPaths[index].Length - 1)];
        }

        sheet ??= new Dual.Sheet(Shape.Links.Columns);
        Seed(dual, sheet, levels.AsSpan(period), stride, stride > 1 ? levels.AsSpan(period - 1) : levels);
        system.Run(dual.Begin(isReporting: false));
        Collect(dual.Residuals, sheet, jacobian);
    }

    /// <summary>The residuals and the outputs to first order around a steady state.</summary>
    /// <param name="levels">The steady state.</param>
    /// <param name="shocked">The index of the parameter that is multiplied by exp(s).</param>
    /// <param name="shocks">2 if each country has its own s, and 1 if they share one.</param>
    public (LinearModel Equations, LinearModel Outputs) Linearize(double[] levels, int shocked, int shocks)
    {
        Period<Dual> period = NewPeriod<Dual>();
        Dual.Sheet slopes = new(Shape.Links.Columns + shocks);
        Seed(period, slopes, levels, stride: 1, levels);
        foreach (Country country in CountryNames.Both)
        {
            double level = values[Shape.Shocked[shocked], country];
            int column = Shape.Links.Columns + Math.Min((int)country, shocks - 1);
            period.Drivers[(2 * shocked) + (int)country] = slopes.Moving(level, column, level);
        }

        system.Run(period.Begin(isReporting: true));
        SmallMatrix equations = new(Shape.Width, slopes.Directions);
        SmallMatrix outputs = new(Shape.Outputs.Count, slopes.Directions);
        Collect(period.Residuals, slopes, equations.Entries);
        Collect(period.Outputs, slopes, outputs.Entries);
        return (Split(equations), Split(outputs));
    }

    /// <summary>The residuals to first order around a steady state, with no shocks.</summary>
    public LinearModel Linearize(double[] levels)
    {
        SmallMatrix jacobian = new(Shape.Width, Shape.Links.Columns);
        Differentiate(levels, stride: 1, period: 0, jacobian.Entries);
        return Split(jacobian);
    }

    private static void Collect(Dual[] results, Dual.Sheet slopes, Span<double> jacobian)
    {
        for (int row = 0; row < results.Length; row++)
        {
            slopes.SlopesOf(results[row]).CopyTo(jacobian[(row * slopes.Directions)..]);
        }
    }

    private Period<T> NewPeriod<T>()
        where T : struct, IReal<T>
    {
        Period<T> period = new(Shape);
        for (int index = 0; index < period.Drivers.Length; index++)
        {
            period.Drivers[index] = values[Shape.Shocked[index / 2], (Country)(index % 2)];
        }

        return period;
    }

    private void Seed(
        Period<Dual> period, Dual.Sheet slopes, ReadOnlySpan<double> now, int stride, ReadOnlySpan<double> past)
    {
        ReadOnlySpan<double> next = stride > 1 ? now[1..] : now;
        int direction = 0;
        slopes.Clear();
        for (int index = 0; index < Shape.Width; index++)
        {
            period.Present[index] = Moving(index, now[index * stride]);
        }

        foreach (int index in Shape.Links.Leads)
        {
            period.Future[index] = Moving(index, next[index * stride]);
        }

        foreach (int index in Shape.Links.Lags)
        {
            period.Past[index] = Moving(index, past[index * stride]);
        }

        Dual Moving(int index, double level) =>
            slopes.Moving(level, direction++, Unknowns[index].IsPositive ? level : 1);
    }

    private LinearModel Split(SmallMatrix jacobian)
    {
        (int width, int[] leads, int[] lags) = Shape.Links;
        SmallMatrix lag = new(jacobian.Rows, width), now = new(jacobian.Rows, width), lead = new(jacobian.Rows, width);
        SmallMatrix shock = new(jacobian.Rows, jacobian.Columns - Shape.Links.Columns);
        for (int row = 0; row < jacobian.Rows; row++)
        {
            ReadOnlySpan<double> slopes = jacobian.Row(row);
            slopes[..width].CopyTo(now.Row(row));
            slopes[Shape.Links.Columns..].CopyTo(shock.Row(row));
            for (int index = 0; index < leads.Length; index++)
            {
                lead[row, leads[index]] = slopes[width + index];
            }

            for (int index = 0; index < lags.Length; index++)
            {
                lag[row, lags[index]] = slopes[width + leads.Length + index];
            }
        }

        return new LinearModel(lag, now, lead, shock);
    }
}
