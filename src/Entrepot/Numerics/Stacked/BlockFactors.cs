using System.Numerics;
using Entrepot.Numerics.Linear;

namespace Entrepot.Numerics.Stacked;

/// <summary>The factors of a block-tridiagonal Jacobian, in time and memory that are linear in the periods.</summary>
/// <remarks>
/// Period t's row is A dx(t-1) + B dx(t) + C dx(t+1) = f(t). Eliminating from the end, with W = (B - C P(t+1))⁻¹,
/// P = W A and G = W C, leaves dx(t) = q(t) - P dx(t-1), where q(t) = W f(t) - G q(t+1). Where the path is near rest,
/// periods use the Jacobian at rest, and soon share one block.
/// </remarks>
internal sealed class BlockFactors
{
    /// <summary>Blocks this close are as good as each other for a Newton step.</summary>
    private const double Same = 1e-4;

    /// <summary>Blocks this close will do near the horizon, where little is left to solve.</summary>
    private const double Similar = 5e-3;

    private readonly IStackedSystem system;
    private readonly Links links;
    private readonly int height;
    private readonly double[] jacobian;
    private readonly double[] rows;

    // For each period, the columns of W, G and P. After the last they are zero.
    private readonly double[][] atRest;
    private readonly double[][] current;

    public BlockFactors(IStackedSystem system)
    {
        (this.system, links, height) = (system, system.Links, Lanes.Padded(system.Links.Width));
        jacobian = new double[links.Width * links.Columns];
        rows = new double[links.Width * Lanes.Padded(links.Width + links.Columns)];
        atRest = new double[system.Periods + 2][];
        atRest[^1] = NewBlock();

        system.Differentiate(system.Periods + 1, jacobian);
        int period = system.Periods;
        do
        {
            atRest[period] = Eliminate(atRest[period + 1], NewBlock());
        }
        while (--period >= 1 && !AreClose(atRest[period + 1], atRest[period + 2], Similar));

        // All earlier periods share the limit of the recursion, which is found without keeping the blocks on the way.
        (double[] limit, double[] last) = ([.. atRest[period + 1]], NewBlock());
        for (int steps = 0; steps < period && !AreClose(limit, last, Same); steps++)
        {
            (limit, last) = (Eliminate(limit, last), limit);
        }

        Array.Fill(atRest, limit, 1, period);
        current = [.. atRest];
    }

    /// <summary>Differentiates the first periods anew. The later ones go back to the Jacobian at rest.</summary>
    public void Refresh(int periods)
    {
        Array.Copy(atRest, periods + 1, current, periods + 1, system.Periods - periods);
        for (int period = periods; period >= 1; period--)
        {
            system.Differentiate(period, jacobian);
            double[] own = current[period] == atRest[period] ? NewBlock() : current[period];
            current[period] = Eliminate(current[period + 1], own);
        }
    }

    /// <summary>The change in the unknowns that would cause these residuals.</summary>
    public void Solve(double[] residuals, double[] change)
    {
        (int width, int stride, int[] leads, int[] lags) = (links.Width, system.Stride, links.Leads, links.Lags);
        Span<double> weights = stackalloc double[links.Columns], sum = stackalloc double[height];
        for (int period = system.Periods; period >= 1; period--)
        {
            for (int index = 0; index < width; index++)
            {
                weights[index] = residuals[(index * stride) + period];
            }

            for (int index = 0; index < leads.Length; index++)
            {
                weights[width + index] = -change[(leads[index] * stride) + period + 1];
            }

            Combine(current[period], firstColumn: 0, weights[..(width + leads.Length)], sum);
            for (int index = 0; index < width; index++)
            {
                change[(index * stride) + period] = sum[index];
            }
        }

        for (int period = 2; period <= system.Periods; period++)
        {
            for (int index = 0; index < lags.Length; index++)
            {
                weights[index] = change[(lags[index] * stride) + period - 1];
            }

            Combine(current[period], width + leads.Length, weights[..lags.Length], sum);
            for (int index = 0; index < width; index++)
            {
                change[(index * stride) + period] -= sum[index];
            }
        }
    }

    private static bool AreClose(double[] block, double[] other, double distance)
    {
        for (int index = 0; index < block.Length; index++)
        {
            if (!(Math.Abs(block[index] - other[index]) <= distance * (1 + Math.Abs(block[index]))))
            {
                return false;
            }
        }

        return true;
    }

    private double[] NewBlock() => new double[links.Columns * height];

    /// <summary>A weighted sum of a block's columns.</summary>
    private void Combine(double[] block, int firstColumn, ReadOnlySpan<double> weights, Span<double> sum)
    {
        int vectors = height / Vector<double>.Count;
        ReadOnlySpan<Vector<double>> columns = Lanes.Of(block)[(firstColumn * vectors)..];
        for (int lane = 0; lane < vectors; lane++)
        {
            Vector<double> total = default;
            for (int column = 0; column < weights.Length; column++)
            {
                total += weights[column] * columns[(column * vectors) + lane];
            }

            total.CopyTo(sum[(lane * Vector<double>.Count)..]);
        }
    }

    /// <summary>Reduces [B - C P(t+1) | I | C | A] to [I | W | G | P].</summary>
    private double[] Eliminate(double[] next, double[] block)
    {
        (int width, int columns, int[] leads, int[] lags) = (links.Width, links.Columns, links.Leads, links.Lags);
        int length = rows.Length / width;
        Array.Clear(rows);
        for (int equation = 0; equation < width; equation++)
        {
            ReadOnlySpan<double> slopes = jacobian.AsSpan(equation * columns, columns);
            Span<double> row = rows.AsSpan(equation * length, length);
            slopes[..width].CopyTo(row);
            row[width + equation] = 1;
            slopes[width..].CopyTo(row[(2 * width)..]);
            for (int lead = 0; lead < leads.Length; lead++)
            {
                for (int lag = 0; lag < lags.Length && slopes[width + lead] != 0; lag++)
                {
                    row[lags[lag]] -=
                        slopes[width + lead] * next[((width + leads.Length + lag) * height) + leads[lead]];
                }
            }
        }

        Elimination.Reduce(rows, width);
        for (int unknown = 0; unknown < width; unknown++)
        {
            ReadOnlySpan<double> row = rows.AsSpan((unknown * length) + width, columns);
            for (int column = 0; column < row.Length; column++)
            {
                block[(column * height) + unknown] = row[column];
            }
        }

        return block;
    }
}
