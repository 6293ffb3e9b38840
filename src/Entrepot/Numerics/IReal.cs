namespace Entrepot.Numerics;

/// <summary>
/// A real number in an equation. Code that is generic in it can be run for several periods at once, and differentiated
/// exactly. It has no comparisons, so every period takes the same branches; use <see cref="Min"/> and <see
/// cref="Max"/>.
/// </summary>
/// <typeparam name="T">The number type itself.</typeparam>
public interface IReal<T>
    where T : struct, IReal<T>
{
    /// <summary>A constant.</summary>
    static abstract implicit operator T(double value);

    /// <summary>The negative.</summary>
    static abstract T operator -(T value);

    /// <summary>The sum.</summary>
    static abstract T operator +(T left, T right);

    /// <summary>The difference.</summary>
    static abstract T operator -(T left, T right);

    /// <summary>The product.</summary>
    static abstract T operator *(T left, T right);

    /// <summary>The quotient.</summary>
    static abstract T operator /(T left, T right);

    /// <summary>The exponential.</summary>
    static abstract T Exp(T value);

    /// <summary>The natural logarithm.</summary>
    static abstract T Log(T value);

    /// <summary>A positive number to a constant power.</summary>
    static abstract T Pow(T value, double power);

    /// <summary>The smaller of two numbers.</summary>
    static abstract T Min(T left, T right);

    /// <summary>The larger of two numbers.</summary>
    static abstract T Max(T left, T right);
}
