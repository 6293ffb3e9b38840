using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Entrepot.Numerics;

/// <summary>A number with its exact derivatives in several directions.</summary>
internal readonly struct Dual : IReal<Dual>
{
    /// <summary>The derivatives that one evaluation yields. A larger Jacobian takes several.</summary>
    public const int Directions = 24;

    private readonly Slopes slopes;

    private Dual(double value, in Slopes slopes) => (Value, this.slopes) = (value, slopes);

    public double Value { get; }

    public static implicit operator Dual(double value) => new(value, default);

    public static Dual operator -(Dual value) => Chain(-value.Value, value, -1);

    public static Dual operator +(Dual left, Dual right) => Chain(left.Value + right.Value, left, 1, right, 1);

    public static Dual operator -(Dual left, Dual right) => Chain(left.Value - right.Value, left, 1, right, -1);

    public static Dual operator *(Dual left, Dual right) =>
        Chain(left.Value * right.Value, left, right.Value, right, left.Value);

    public static Dual operator /(Dual left, Dual right)
    {
        double quotient = left.Value / right.Value, inverse = 1 / right.Value;
        return Chain(quotient, left, inverse, right, -quotient * inverse);
    }

    public static Dual Exp(Dual value)
    {
        double result = Math.Exp(value.Value);
        return Chain(result, value, result);
    }

    public static Dual Log(Dual value) => Chain(Math.Log(value.Value), value, 1 / value.Value);

    public static Dual Pow(Dual value, double power)
    {
        double result = Math.Pow(value.Value, power);
        return Chain(result, value, power * result / value.Value);
    }

    public static Dual Min(Dual left, Dual right) => left.Value <= right.Value ? left : right;

    public static Dual Max(Dual left, Dual right) => left.Value >= right.Value ? left : right;

    /// <summary>A number with a slope in one direction; a constant if that is not one of this evaluation's.</summary>
    public static Dual Moving(double value, int direction, double slope)
    {
        Slopes slopes = default;
        if (direction is >= 0 and < Directions)
        {
            MemoryMarshal.Cast<Slopes, double>(new Span<Slopes>(ref slopes))[direction] = slope;
        }

        return new Dual(value, slopes);
    }

    /// <summary>Writes as many derivatives as the target holds.</summary>
    public void CopySlopesTo(Span<double> target) =>
        MemoryMarshal.Cast<Slopes, double>(new ReadOnlySpan<Slopes>(in slopes))[..target.Length].CopyTo(target);

    private static Dual Chain(double value, in Dual inner, double slope) => Chain(value, inner, slope, inner, 0);

    /// <summary>The chain rule, given a function's value and its slope in each argument.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Dual Chain(double value, in Dual left, double leftSlope, in Dual right, double rightSlope)
    {
        Vector256<double> x = Vector256.Create(leftSlope), y = Vector256.Create(rightSlope);
        return new Dual(value, new Slopes(
            (x * left.slopes.First) + (y * right.slopes.First),
            (x * left.slopes.Second) + (y * right.slopes.Second),
            (x * left.slopes.Third) + (y * right.slopes.Third),
            (x * left.slopes.Fourth) + (y * right.slopes.Fourth),
            (x * left.slopes.Fifth) + (y * right.slopes.Fifth),
            (x * left.slopes.Sixth) + (y * right.slopes.Sixth)));
    }

    private readonly record struct Slopes(
        Vector256<double> First,
        Vector256<double> Second,
        Vector256<double> Third,
        Vector256<double> Fourth,
        Vector256<double> Fifth,
        Vector256<double> Sixth);
}
