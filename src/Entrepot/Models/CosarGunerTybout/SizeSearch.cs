namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The best that a firm can do on one course of action.</summary>
/// <param name="Size">l'.</param>
/// <param name="Value">The payoff less hiring costs, not yet discounted.</param>
/// <param name="Rent">w - w_f.</param>
internal readonly record struct Choice(double Size, double Value, double Rent);

/// <summary>Finds the best new size for each column of a row. Each thread has its own.</summary>
/// <remarks>The payoff need not be concave, so every local maximum is found and the highest is taken.</remarks>
internal sealed class SizeSearch(StateGrid grid)
{
    private readonly PayoffProfile profile = new(grid.Knots);
    private readonly Peaks peaks = new(grid.Stride);
    private readonly double[] inverseSizes = Array.ConvertAll(grid.Sizes, size => 1 / size);

    /// <param name="curves">The payoffs.</param>
    /// <param name="range">The sizes to choose from.</param>
    /// <param name="hiring">The cost of growing.</param>
    /// <param name="choices">For each column, an earlier choice to start from, and then the best.</param>
    public void Run(PayoffCurves curves, (double From, double To) range, HiringCost hiring, Span<Choice> choices)
    {
        profile.Trace(curves, range.From, range.To);
        ReadOnlySpan<Segment> segments = profile.Segments;
        ReadOnlySpan<double> slopes = profile.EndSlopes, laterSlopes = profile.LaterSlopes;

        // Firms that can reach every segment for nothing all choose alike.
        int lastColumn = grid.Knots.PieceOf(segments[^1].To) + 1, last = segments.Length - 1;
        for (int column = 0, first = 0; column <= lastColumn; column++)
        {
            double inverse = inverseSizes[column], guess = choices[column].Size;
            choices[column] = new Choice(guess, double.NegativeInfinity, 0);

            // A larger firm pays less for the same size, so its first peak lies no lower than the last firm's.
            bool wasRising = true, isFirst = true;
            for (int index = first; ; index++)
            {
                double marginal = hiring.Marginal((segments[index].To * inverse) - 1) * inverse;
                bool rises = slopes[index] > marginal;
                if (rises ? index == last : wasRising)
                {
                    if (peaks.IsFull)
                    {
                        Settle(hiring, choices);
                    }

                    peaks.Add((column, index), segments[index], inverse, guess, isAtEnd: rises);
                    (first, isFirst) = (isFirst ? index : first, false);
                }

                if (index == last || !(rises || laterSlopes[index] > marginal))
                {
                    break;
                }

                wasRising = rises;
            }
        }

        Settle(hiring, choices);
        choices[lastColumn..].Fill(choices[lastColumn]);
    }

    private void Settle(HiringCost hiring, Span<Choice> choices)
    {
        peaks.Locate(hiring);
        ReadOnlySpan<Segment> segments = profile.Segments;
        for (int peak = 0; peak < peaks.Count; peak++)
        {
            (int column, int index, double size, double cost) = peaks[peak];
            ref readonly Segment segment = ref segments[index];
            double offset = size - segment.Origin, value = segment.Payoff.At(offset) - cost;
            if (!(value <= choices[column].Value))
            {
                choices[column] = new Choice(size, value, double.MaxNative(0, segment.Rents.At(offset)) / size);
            }
        }

        peaks.Clear();
    }
}
