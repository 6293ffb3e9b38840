namespace Entrepot.Modeling.Equations;

/// <summary>A sequence that the solver finds. An <see cref="EquationSystem"/> declares it.</summary>
public sealed class Unknown
{
    internal Unknown(string name, int index, double guess, bool isPositive) =>
        (Name, Index, Guess, IsPositive) = (name, index, guess, isPositive);

    internal string Name { get; }

    internal int Index { get; }

    internal double Guess { get; }

    /// <summary>Whether the solver works with its logarithm.</summary>
    internal bool IsPositive { get; }

    internal bool HasUsableGuess => double.IsFinite(Guess) && (Guess > 0 || !IsPositive);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The level that lies a solver's deviation from another.</summary>
    internal double Moved(double level, double deviation) =>
        IsPositive ? level * Math.Exp(deviation) : level + deviation;

    internal double Deviation(double level, double from) => IsPositive ? Math.Log(level / from) : level - from;
}
