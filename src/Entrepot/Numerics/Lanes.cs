using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Entrepot.Numerics;

/// <summary>Arrays padded with zeros to whole SIMD vectors, so that no kernel needs a loop for the remainder.</summary>
internal static class Lanes
{
    public static int Padded(int length) =>
        (length + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<double>> Of(double[] padded) =>
        MemoryMarshal.Cast<double, Vector<double>>(padded.AsSpan());
}
