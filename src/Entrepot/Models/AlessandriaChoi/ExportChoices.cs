using Entrepot.Numerics.Probability;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>One year's decisions to export next year, by z, averaged over the cost shock v.</summary>
/// <remarks>
/// A plant pays if its cost f_m e^v is below the gain G(z). That is the cutoff rule (25) read along v, where it has a
/// closed form, so the shock needs no grid and the choices are smooth in G.
/// </remarks>
internal sealed class ExportChoices(int length)
{
    /// <summary>p_0: the chance that a non-exporter pays to start.</summary>
    public double[] Start { get; } = new double[length];

    /// <summary>p_1: the chance that an exporter pays to go on.</summary>
    public double[] Continue { get; } = new double[length];

    /// <summary>c_0: a non-exporter's expected outlay, in labor.</summary>
    public double[] StartOutlay { get; } = new double[length];

    /// <summary>c_1: an exporter's expected outlay, in labor.</summary>
    public double[] ContinueOutlay { get; } = new double[length];

    public void CopyFrom(ExportChoices other)
    {
        other.Start.CopyTo(Start, 0);
        other.Continue.CopyTo(Continue, 0);
        other.StartOutlay.CopyTo(StartOutlay, 0);
        other.ContinueOutlay.CopyTo(ContinueOutlay, 0);
    }

    public void Choose(Policy policy, double[] gain, double[] scratch)
    {
        Lognormal.LogLimits(gain, scratch);
        policy.StartupCost.Below(gain, scratch, Start, StartOutlay);
        policy.ContinuationCost.Below(gain, scratch, Continue, ContinueOutlay);
    }
}
