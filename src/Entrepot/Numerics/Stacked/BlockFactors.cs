using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Entrepot.Numerics.Linear;

namespace Entrepot.Numerics.Stacked;

/// <summary>The factors of a block-tridiagonal Jacobian, in time and memory that are linear in the periods.</summary>
/// <remarks>
/// Period t's row is A dx(t-1) + B dx(t) + C dx(t+1) = f(t). Eliminating from the end, with W = (B - C P(t+1))⁻¹,
/// P = W A and G = W C, leaves dx(t) = q(t) - P dx(t-1), where q(t) = W f(t) - G q(t+1). Where the path is near rest,
/// periods use the Jacobian at rest. Far from the horizon they share one block, whose P is the first-order solution's.
/// </remarks>
internal sealed class BlockFactors
{
    /// <summary>A block this close to the shared one can give way to it, since little is left to solve there.</summary>
    private const double Similar = 0.05;

    private readonly IStackedSystem system;
    private readonly Links links;
    private readonly int height;
    private readonly double[] jacobian;
    private readonly double[] rows;

    /// <summary>Each period's q, and then its dx.</summary>
    private readonly double[] work;

    // For each period, the columns of W, G and P. After the last they are zero, unless the end is open.
    private readonly double[][] atRest;
    private readonly double[][] current;

    public BlockFactors(IStackedSystem system)
    {
        (this.system, links) = (system, system.Links);
        height = (links.Width + Strip.Length - 1) / Strip.Length * Strip.Length;
        jacobian = new double[links.Width * links.Columns];
        rows = new double[links.Width * Lanes.Padded(links.Width + links.Columns)];
        work = new double[(system.Periods + 2) * height];

        system.Differentiate(system.Periods + 1, jacobian);
        double[] shared = NewBlock();
        for (int lag = 0; lag < links.Lags.Length; lag++)
        {
            for (int unknown = 0; unknown < links.Width; unknown++)
            {
                shared[StartOfP + (lag * height) + unknown] = -system.Persistence[unknown, links.Lags[lag]];
            }
        }

        Eliminate(shared, shared);
        (atRest, current) = (new double[system.Periods + 2][], new double[system.Periods + 2][]);
        atRest[^1] = current[^1] = system.HasOpenEnd ? shared : NewBlock();
        for (int period = system.Periods; period >= 1; period--)
        {
            double[] next = atRest[period + 1];
            bool hasSettled = next == shared || (period < system.Periods && HaveSimilarP(next, shared));
            atRest[period] = current[period] = hasSettled ? shared : Eliminate(next, NewBlock());
        }
    }

    private int StartOfP => (links.Width + links.Leads.Length) * height;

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
        SweepBack(residuals);
        SweepForward();
        (double[] found, int periods, int stride, int step) = (work, system.Periods, system.Stride, height);
        for (int unknown = 0; unknown < links.Width; unknown++)
        {
            Span<double> path = change.AsSpan((unknown * stride) + 1, periods);
            for (int index = 0, at = step + unknown; index < path.Length; index++, at += step)
            {
                path[index] = found[at];
            }
        }
    }

    private static Span<Strip> StripsOf(double[] columns) => MemoryMarshal.Cast<double, Strip>(columns.AsSpan());

    private void SweepBack(double[] residuals)
    {
        (int stride, int strips, int[] leads) = (system.Stride, height / Strip.Length, links.Leads);
        for (int period = system.Periods; period >= 1; period--)
        {
            ReadOnlySpan<Strip> block = StripsOf(current[period]);
            ReadOnlySpan<double> next = work.AsSpan((period + 1) * height, height);
            for (int strip = 0; strip < strips; strip++)
            {
                (Strip sum, int column) = (default, strip);
                for (int at = period; at < residuals.Length; at += stride, column += strips)
                {
                    sum = sum.Plus(residuals[at], block[column]);
                }

                for (int lead = 0; lead < leads.Length; lead++, column += strips)
                {
                    sum = sum.Plus(-next[leads[lead]], block[column]);
                }

                StripsOf(work)[(period * strips) + strip] = sum;
            }
        }
    }

    private void SweepForward()
    {
        (int periods, int strips, int[] lags) = (system.Periods, height / Strip.Length, links.Lags);
        Span<Strip> sums = StripsOf(work);
        for (int period = 2, first = StartOfP / Strip.Length; period <= periods; period++)
        {
            ReadOnlySpan<Strip> block = StripsOf(current[period]);
            ReadOnlySpan<double> previous = work.AsSpan((period - 1) * height, height);
            for (int strip = 0; strip < strips; strip++)
            {
                Strip sum = sums[(period * strips) + strip];
                for (int lag = 0; lag < lags.Length; lag++)
                {
                    sum = sum.Plus(-previous[lags[lag]], block[first + (lag * strips) + strip]);
                }

                sums[(period * strips) + strip] = sum;
            }
        }
    }

    private bool HaveSimilarP(double[] block, double[] other)
    {
        for (int index = StartOfP; index < block.Length; index++)
        {
            if (!(Math.Abs(block[index] - other[index]) <= Similar * (1 + Math.Abs(block[index]))))
            {
                return false;
            }
        }

        return true;
    }

    private double[] NewBlock() => new double[links.Columns * height];

    /// <summary>Reduces [B - C P(t+1) | I | C | A] to [I | W | G | P].</summary>
    private double[] Eliminate(double[] next, double[] block)
    {
        (int width, int columns, int[] leads, int[] lags) = (links.Width, links.Columns, links.Leads, links.Lags);
        int length = rows.Length / width, startOfP = StartOfP;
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
                    row[lags[lag]] -= slopes[width + lead] * next[startOfP + (lag * height) + leads[lead]];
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

    /// <summary>A piece of a column that is summed in registers. For most models it is the whole column.</summary>
    private readonly struct Strip(Vector<double> top, Vector<double> middle, Vector<double> bottom)
    {
        private readonly Vector<double> top = top;
        private readonly Vector<double> middle = middle;
        private readonly Vector<double> bottom = bottom;

        public static int Length => 3 * Vector<double>.Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Strip Plus(double weight, in Strip other) => new(
            Vector.MultiplyAddEstimate(Vector.Create(weight), other.top, top),
            Vector.MultiplyAddEstimate(Vector.Create(weight), other.middle, middle),
            Vector.MultiplyAddEstimate(Vector.Create(weight), other.bottom, bottom));
    }
}
