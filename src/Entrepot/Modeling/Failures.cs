namespace Entrepot.Modeling;

/// <summary>A run that gave no result, for a reason that the message explains to the user.</summary>
public abstract class EntrepotException : Exception
{
    private protected EntrepotException(string message)
        : base(message)
    {
    }
}

/// <summary>The economy has no equilibrium with these parameters. The command exits with code 2.</summary>
public sealed class NoEquilibriumException : EntrepotException
{
    internal NoEquilibriumException(string message)
        : base(message)
    {
    }
}

/// <summary>The solver did not find an equilibrium, though one may exist. The command exits with code 3.</summary>
public sealed class SolverException : EntrepotException
{
    internal SolverException(string message)
        : base(message)
    {
    }

    /// <summary>Whether a path failed at its end, so that a longer one may be found.</summary>
    internal bool WantsLongerHorizon { get; init; }
}

/// <summary>The targets cannot be met, or do not determine the parameters. The command exits with code 2.</summary>
public sealed class CalibrationException : EntrepotException
{
    internal CalibrationException(string message)
        : base(message)
    {
    }
}
