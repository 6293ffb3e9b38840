using Entrepot.Modeling;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Regression;

namespace Entrepot.Panels.Estimation;

/// <summary>Every <see cref="Variable"/> of every pair, and the means of their products.</summary>
/// <remarks>
/// Year effects are removed by taking each variable less its mean in the step. That is the same as a free intercept
/// and a constant instrument for each step, with those conditions met exactly.
/// </remarks>
internal sealed class PairData : IRegressors
{
    private const int FewestSwitches = 30;

    /// <summary>By variable, from <see cref="Variable.Revenue0"/> on. One that the panel lacks is empty.</summary>
    private readonly double[][] columns;

    public PairData(PlantSteps steps, bool yearEffects)
    {
        (Steps, Selection) = (steps, new Selection(steps));
        int switches = 0;
        for (int row = 0; row < steps.Pairs; row++)
        {
            switches += steps.Exporter0[row] != steps.Exporter1[row] ? 1 : 0;
        }

        columns =
        [
            steps.Revenue0, steps.Employment0, steps.Exporter0, Selection.Mills,
            switches >= FewestSwitches ? ExportChances(steps) : [],
            steps.Revenue1, steps.Employment1, steps.Exporter1,
        ];
        for (int index = 0; yearEffects && index < columns.Length; index++)
        {
            columns[index] = columns[index] is [] ? [] : steps.WithinGroups(columns[index].AsSpan(0, steps.Pairs));
        }

        Predictors =
        [
            .. Variable.One.If(!yearEffects), Variable.Revenue0, Variable.Employment0,
            .. Variable.Exporter0.If(steps.HasExports),
        ];
        Instruments =
        [
            .. Predictors,
            .. Variable.Mills.If(Selection.Warning is null),
            .. Variable.ExportChance.If(switches >= FewestSwitches),
        ];
        Warning = !steps.HasExports
                ? "Without --exports, any export premium in revenue is counted as productivity, which raises shock_sd."
            : switches < FewestSwitches
                ? $"Only {switches} pairs start or stop exporting, fewer than {FewestSwitches}, so the probability of "
                    + "exporting is not used as an instrument."
            : null;
        MeanProducts = Products();
    }

    public PlantSteps Steps { get; }

    public Selection Selection { get; }

    /// <summary>What the earlier year shows directly: (1, y0, n0, I0).</summary>
    public int[] Predictors { get; }

    /// <summary>Z, which adds M and pX to the predictors.</summary>
    public int[] Instruments { get; }

    /// <summary>What the estimator must do without, for want of exports or of changes in them.</summary>
    public string? Warning { get; }

    /// <summary>The residual is linear in the variables, so the search needs no other pass over the pairs.</summary>
    public SmallMatrix MeanProducts { get; }

    public int Columns => Variable.Count;

    public void Fill(Strip strip, int start, int count)
    {
        strip.SetOnes(Variable.One, count);
        foreach ((int index, double[] column) in columns.Index())
        {
            strip.Set(Variable.Revenue0 + index, column is [] ? [] : column.AsSpan(start, count));
        }
    }

    public SmallMatrix ProductsOf(int[] variables) => MeanProducts.RowsAt(variables).ColumnsAt(variables);

    private static double[] ExportChances(PlantSteps steps)
    {
        Probit probit = Probit.Fit(steps, Array.ConvertAll(steps.Exporter1, status => status > 0))
            ?? throw new SolverException(
                "The probit of exporting did not converge. Look for extreme values of revenue or employment.");
        double[] chances = new double[steps.Pairs];
        Strip regressors = new(steps.Columns);
        Span<double> index = stackalloc double[Strip.Height], fitted = stackalloc double[Strip.Height];
        Span<double> unused = stackalloc double[Strip.Height];
        foreach ((int start, int count) in Strip.Over(steps.Pairs))
        {
            steps.Fill(regressors, start, count);
            regressors.Combine(probit.Coefficients, index);
            NormalTail.Evaluate(index, unused, fitted);
            fitted[..count].CopyTo(chances.AsSpan(start));
        }

        return chances;
    }

    private SmallMatrix Products()
    {
        Strip strip = new(Columns);
        SmallMatrix sums = new(Columns, Columns);
        foreach ((int start, int count) in Strip.Over(Steps.Pairs))
        {
            Fill(strip, start, count);
            strip.AddSquares(sums);
        }

        return 1.0 / Steps.Pairs * sums;
    }
}
