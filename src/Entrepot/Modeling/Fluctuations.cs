namespace Entrepot.Modeling;

/// <summary>A model that can respond to random shocks.</summary>
internal interface IFluctuatingModel
{
    /// <summary>The baseline's fluctuations; null if the experiment asks for none.</summary>
    /// <exception cref="NoEquilibriumException">There is no stable solution, or many.</exception>
    Fluctuations? SolveFluctuations(SteadyStates ends);
}

/// <summary>The first-order results that a scenario asked for.</summary>
internal sealed record Fluctuations : Solution
{
    public required ImpulseResponse? Response { get; init; }

    public required Moments? Moments { get; init; }
}
