using System.Numerics.Tensors;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Regression;

namespace Entrepot.Panels.Estimation;

/// <summary>
/// S, the sum over plants of u u' / N. A plant's u is its summed conditions plus B H⁻¹ times its scores in the probit
/// of survival, where B is the slope of all conditions in that probit's coefficients.
/// </summary>
/// <remarks>The probit of exporting needs no such term, because it only gives an instrument.</remarks>
internal sealed class ClusteredCovariance(Conditions conditions)
{
    /// <summary>
    /// Where all exporters have one share, as in a simulated panel, its condition has no variance. This floor lets
    /// that condition fix d_F rather than make S singular.
    /// </summary>
    private const double LeastShareVariance = 1e-14;

    private readonly PairData data = conditions.Data;
    private readonly PlantSteps steps = conditions.Data.Steps;
    private readonly Strip variables = new(Variable.Count), terms = new(conditions.Count);
    private readonly Strip regressors = new(conditions.Data.Steps.Columns);
    private readonly double[] residuals = new double[Strip.Height], work = new double[Strip.Height];
    private readonly double[] variances = new double[Strip.Height], varianceSlopes = new double[Strip.Height];
    private readonly double[] millsSlopes = new double[Strip.Height], residualSlopes = new double[Strip.Height];

    /// <summary>For each condition, each plant's sum.</summary>
    private readonly double[][] sums =
        [.. Enumerable.Range(0, conditions.Count).Select(_ => new double[conditions.Data.Steps.Plants])];

    public SmallMatrix At(Coefficients at)
    {
        Array.ForEach(sums, Array.Clear);
        SmallMatrix weights = Conditions.Residual(at), probitSlopes = new(conditions.Count, steps.Columns);
        foreach ((int start, int count) in Strip.Over(steps.Pairs))
        {
            data.Fill(variables, start, count);
            variables.Combine(weights.Entries, residuals);
            data.Selection.Variances(start, count, variances, varianceSlopes);
            SetTerms(at, start, count);
            terms.AddByGroup(steps.Plant.AsSpan(start, count), sums);
            if (data.Selection.InverseInformation is not null)
            {
                steps.Fill(regressors, start, count);
                AddProbitSlopes(at.Shock, probitSlopes);
            }
        }

        SmallMatrix covariance = 1.0 / steps.Pairs * SumOverPlants(
            data.Selection.InverseInformation is { } inverse ? probitSlopes * inverse : null);
        if (steps.HasShares)
        {
            covariance[conditions.ShareRow, conditions.ShareRow] += LeastShareVariance;
        }

        return covariance;
    }

    private void SetTerms(Coefficients at, int start, int count)
    {
        for (int row = 0; row < conditions.VarianceRow; row++)
        {
            TensorPrimitives.Multiply(variables[data.Instruments[row]], residuals, terms[row]);
        }

        TensorPrimitives.Multiply(variances, -at.Shock * at.Shock, work);
        TensorPrimitives.MultiplyAdd<double>(residuals, residuals, work, terms[conditions.VarianceRow]);
        if (steps.HasShares)
        {
            Span<double> gap = terms[conditions.ShareRow][..count];
            TensorPrimitives.Multiply(steps.Exporter1.AsSpan(start, count), 1 - Math.Exp(-at.Premium), gap);
            TensorPrimitives.Subtract(gap, steps.Share1.AsSpan(start, count), gap);
        }
    }

    /// <summary>Adds to B each condition's slope in the index q, times the probit's regressors.</summary>
    private void AddProbitSlopes(double shock, SmallMatrix probitSlopes)
    {
        TensorPrimitives.Subtract(variances, 1, millsSlopes);
        TensorPrimitives.Multiply(millsSlopes, -shock, residualSlopes);
        for (int row = 0; row < conditions.VarianceRow; row++)
        {
            TensorPrimitives.Multiply(variables[data.Instruments[row]], residualSlopes, work);
            if (data.Instruments[row] == Variable.Mills)
            {
                TensorPrimitives.MultiplyAdd<double>(millsSlopes, residuals, work, work);
            }

            regressors.AddProducts(work, probitSlopes.Row(row));
        }

        for (int row = 0; row < Strip.Height; row++)
        {
            work[row] = (2 * residuals[row] * residualSlopes[row]) - (shock * shock * varianceSlopes[row]);
        }

        regressors.AddProducts(work, probitSlopes.Row(conditions.VarianceRow));
    }

    private SmallMatrix SumOverPlants(SmallMatrix? effectOfScores)
    {
        SmallMatrix total = new(conditions.Count, conditions.Count);
        foreach ((int start, int count) in Strip.Over(steps.Plants))
        {
            foreach ((int column, double[] scores) in data.Selection.Scores.Index())
            {
                regressors.Set(column, scores.AsSpan(start, count));
            }

            for (int row = 0; row < conditions.Count; row++)
            {
                terms.Set(row, sums[row].AsSpan(start, count));
                if (effectOfScores is not null)
                {
                    regressors.Combine(effectOfScores.Row(row), work);
                    TensorPrimitives.Add(terms[row], work, terms[row]);
                }
            }

            terms.AddSquares(total);
        }

        return total;
    }
}
