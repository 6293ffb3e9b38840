using Entrepot.Numerics;

namespace Entrepot.Modeling.Equations;

/// <summary>One period's equations, for one set of parameters.</summary>
/// <remarks>
/// The constructor declares the unknowns, with their steady state or a guess at it. Keep them few: whatever follows
/// from them is a local variable in <see cref="Evaluate"/>.
/// </remarks>
public abstract class EquationSystem
{
    internal List<Unknown> Unknowns { get; } = [];

    /// <summary>Imposes one equation for each unknown, and reports the model's quantities.</summary>
    /// <remarks>It must make the same calls in the same order each time, and change nothing but the period.</remarks>
    public abstract void Evaluate<T>(Period<T> period)
        where T : struct, IReal<T>;

    /// <summary>Declares an unknown that is always above zero, such as a price.</summary>
    /// <param name="name">Its name in messages.</param>
    /// <param name="steadyState">Its steady state, or a guess that Newton's method can start from.</param>
    protected Unknown Positive(string name, double steadyState) => Declare(name, steadyState, isPositive: true);

    /// <summary>Declares an unknown of any sign. Choose its units so that 0.01 is small and 1 is large.</summary>
    /// <param name="name">Its name in messages.</param>
    /// <param name="steadyState">Its steady state, or a guess that Newton's method can start from.</param>
    protected Unknown AnySign(string name, double steadyState) => Declare(name, steadyState, isPositive: false);

    // The native program resolves a generic virtual call by searching its own metadata, which takes as long as a
    // short solve. A system of ours overrides these two with direct calls.
    internal virtual void Run(Period<Batch> period) => Evaluate(period);

    internal virtual void Run(Period<Dual> period) => Evaluate(period);

    private Unknown Declare(string name, double guess, bool isPositive)
    {
        Unknowns.Add(new Unknown(name, Unknowns.Count, guess, isPositive));
        return Unknowns[^1];
    }
}
