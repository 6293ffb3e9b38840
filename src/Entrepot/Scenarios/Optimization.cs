using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>Who chooses a policy instrument.</summary>
public enum Game
{
    /// <summary>Home chooses, and foreign keeps its baseline value.</summary>
    BestResponse,

    /// <summary>Each country chooses its best response to the other's choice.</summary>
    Nash,
}

/// <summary>What a country maximises when it chooses.</summary>
public enum Objective
{
    /// <summary>Its welfare along the whole transition.</summary>
    Transition,

    /// <summary>Its consumption in the new steady state.</summary>
    SteadyState,
}

/// <summary>An <c>[optimize]</c> block, checked.</summary>
internal sealed record Optimization(Parameter Instrument, Game Game, Objective Objective, double Low, double High)
{
    public const string BlockName = "optimize";
    public const string DefaultInstrument = "tariff";

    /// <summary>The words for each <see cref="Scenarios.Game"/>.</summary>
    public static IReadOnlyList<string> Games { get; } = ["best-response", "nash"];

    /// <summary>The words for each <see cref="Scenarios.Objective"/>.</summary>
    public static IReadOnlyList<string> Objectives { get; } = ["transition", "steady-state"];

    /// <summary>Whether a parameter can be an instrument.</summary>
    public static bool CanChoose(Parameter parameter) =>
        parameter is { IsPerCountry: true, CanBeReformed: true, IsWhole: false };
}
