using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Entrepot.Numerics;

/// <summary>Numbers that go through an equation together, in two SIMD vectors.</summary>
/// <remarks>An equation is a chain of steps that wait for each other. The second vector fills the waits.</remarks>
internal readonly struct Batch(Vector<double> early, Vector<double> late) : IReal<Batch>
{
    private readonly Vector<double> early = early;
    private readonly Vector<double> late = late;

    public static int Count => 2 * Vector<double>.Count;

    public double First => early[0];

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Batch(double value) => new(Vector.Create(value), Vector.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Batch operator -(Batch value) => new(-value.early, -value.late);

    [MethodImpl(AggressiveInlining)]
    public static Batch operator +(Batch left, Batch right) => new(left.early + right.early, left.late + right.late);

    [MethodImpl(AggressiveInlining)]
    public static Batch operator -(Batch left, Batch right) => new(left.early - right.early, left.late - right.late);

    [MethodImpl(AggressiveInlining)]
    public static Batch operator *(Batch left, Batch right) => new(left.early * right.early, left.late * right.late);

    [MethodImpl(AggressiveInlining)]
    public static Batch operator /(Batch left, Batch right) => new(left.early / right.early, left.late / right.late);

    // Inlined, these two would make each equation many times longer, and no faster.
    [MethodImpl(NoInlining)]
    public static Batch Exp(Batch value) => new(Vector.Exp(value.early), Vector.Exp(value.late));

    [MethodImpl(NoInlining)]
    public static Batch Log(Batch value) => IsOrdinary(value.early) && IsOrdinary(value.late)
        ? new(PositiveLog.Of(value.early), PositiveLog.Of(value.late))
        : LogOfAny(value);

    [MethodImpl(AggressiveInlining)]
    public static Batch Pow(Batch value, double power) => Exp(power * Log(value));

    public static Batch Min(Batch left, Batch right) =>
        new(Vector.Min(left.early, right.early), Vector.Min(left.late, right.late));

    public static Batch Max(Batch left, Batch right) =>
        new(Vector.Max(left.early, right.early), Vector.Max(left.late, right.late));

    [MethodImpl(AggressiveInlining)]
    public static Batch Load(double[] source, int start) =>
        new(new Vector<double>(source, start), new Vector<double>(source, start + Vector<double>.Count));

    [MethodImpl(AggressiveInlining)]
    public void Store(double[] target, int start)
    {
        early.CopyTo(target, start);
        late.CopyTo(target, start + Vector<double>.Count);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsOrdinary(Vector<double> lanes) =>
        Vector.GreaterThanAll(lanes, Vector.Create(1e-300)) && Vector.LessThanAll(lanes, Vector.Create(1e300));

    [MethodImpl(NoInlining)]
    private static Batch LogOfAny(Batch value) => new(Vector.Log(value.early), Vector.Log(value.late));
}
