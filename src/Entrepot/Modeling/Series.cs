using System.Collections;

namespace Entrepot.Modeling;

/// <summary>A path that exists in every period, read without a copy.</summary>
internal sealed class Series(ReadOnlyMemory<double> values) : IReadOnlyList<double?>
{
    public int Count => values.Length;

    public ReadOnlySpan<double> Values => values.Span;

    public bool IsFinite => double.IsFinite(Numerics.Sizes.LargestOf(Values));

    public double? this[int index] => Values[index];

    public IEnumerator<double?> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
