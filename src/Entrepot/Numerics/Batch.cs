using System.Numerics;
using System.Runtime.CompilerServices;

namespace Entrepot.Numerics;

/// <summary>As many numbers as fit a SIMD vector, which go through an equation together.</summary>
internal readonly struct Batch(Vector<double> lanes) : IReal<Batch>
{
    private readonly Vector<double> lanes = lanes;

    public static int Count => Vector<double>.Count;

    public double First => lanes[0];

    public static implicit operator Batch(double value) => new(Vector.Create(value));

    public static Batch operator -(Batch value) => new(-value.lanes);

    public static Batch operator +(Batch left, Batch right) => new(left.lanes + right.lanes);

    public static Batch operator -(Batch left, Batch right) => new(left.lanes - right.lanes);

    public static Batch operator *(Batch left, Batch right) => new(left.lanes * right.lanes);

    public static Batch operator /(Batch left, Batch right) => new(left.lanes / right.lanes);

    // Inlined, these two would make each equation many times longer, and no faster.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Batch Exp(Batch value) => new(Vector.Exp(value.lanes));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Batch Log(Batch value) => new(Vector.Log(value.lanes));

    public static Batch Pow(Batch value, double power) => Exp(power * Log(value));

    public static Batch Min(Batch left, Batch right) => new(Vector.Min(left.lanes, right.lanes));

    public static Batch Max(Batch left, Batch right) => new(Vector.Max(left.lanes, right.lanes));

    public static Batch Load(double[] source, int start) => new(new Vector<double>(source, start));

    public void Store(double[] target, int start) => lanes.CopyTo(target, start);
}
