using Entrepot.Numerics.Probability;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>A shortcut to the export choices in the many years that lie close to a steady state.</summary>
/// <param name="rest">The steady state's policy.</param>
/// <param name="restGain">Its G(z).</param>
internal sealed class ChoicesNearRest(Policy rest, double[] restGain)
{
    private readonly LognormalSeries start = new(rest.StartupCost, restGain);
    private readonly LognormalSeries stay = new(rest.ContinuationCost, restGain);

    /// <returns>False, with the choices untouched, if the year is too far from the steady state.</returns>
    public bool TryChoose(Policy policy, double[] gain, ExportChoices choices)
    {
        if (!policy.HasExportCostsOf(rest) || !start.Reaches(gain) || !stay.Reaches(gain))
        {
            return false;
        }

        start.Below(gain, choices.Start, choices.StartOutlay);
        stay.Below(gain, choices.Continue, choices.ContinueOutlay);
        return true;
    }
}
