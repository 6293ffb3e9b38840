using System.Numerics;
using System.Runtime.CompilerServices;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The cost κ g^λ of growing at the rate g (C). Shrinking is free.</summary>
internal readonly record struct HiringCost(double Scale, double Curvature)
{
    /// <summary>Stands in for a cost that overflows, so that values stay finite.</summary>
    public const double Prohibitive = 1e200;

    public double Of(double growth) => growth > 0 ? Math.Min(Prohibitive, Scale * growth * Power(growth)) : 0;

    /// <summary>The derivative by the growth rate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Marginal(double growth) => growth > 0 ? Scale * Curvature * Power(growth) : 0;

    /// <summary>The derivative by the growth rate, which must not be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Marginal(Vector<double> growth) => Vector.MinNative(
        Vector.Create(Prohibitive),
        Scale * Curvature * (Curvature == 4 ? growth * growth * growth : AnyPower(growth)));

    /// <summary>g^(λ-1). The draft's λ = 4 needs no logarithm, which would be much of the solver's work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Power(double growth) => Curvature == 4 ? growth * growth * growth : Math.Pow(growth, Curvature - 1);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Vector<double> AnyPower(Vector<double> growth) => Vector.ConditionalSelect(
        Vector.GreaterThan(growth, Vector<double>.Zero),
        Vector.Exp((Curvature - 1) * Vector.Log(Vector.MaxNative(growth, Vector.Create(1e-17)))),
        Vector<double>.Zero);
}
