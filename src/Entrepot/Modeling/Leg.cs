namespace Entrepot.Modeling;

/// <summary>
/// One perfect-foresight problem: from the reform, or from later news, to the steady state then expected.
/// </summary>
/// <remarks>A leg counts its own periods from 1. So do its path, bounds and distribution.</remarks>
/// <param name="Ends">
/// The baseline, and the steady state at the schedule's final values. All legs share their numerics.
/// </param>
/// <param name="Policy">What is expected. It has settled by the last period.</param>
/// <param name="Periods">The horizon.</param>
/// <param name="Start">Where it takes over from an earlier leg; null if it starts from the baseline.</param>
internal sealed record Leg(SteadyStates Ends, Schedule Policy, int Periods, Handover? Start)
{
    /// <summary>
    /// The periods of the whole transition that come before this leg, for sentences that give a date.
    /// </summary>
    public int Elapsed { get; init; }

    /// <summary>For sentences: its first period that never happens, since news comes; null in the last leg.</summary>
    public int? Overtaken { get; init; }
}

/// <summary>The state that news finds the economy in. All that was chosen before it is sunk.</summary>
/// <param name="Earlier">The path that was expected until then, as the same model returned it.</param>
/// <param name="Period">The period of that path, from 2 to its last, at whose start the news comes.</param>
internal sealed record Handover(TransitionPath Earlier, int Period);
