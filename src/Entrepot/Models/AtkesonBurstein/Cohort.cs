namespace Entrepot.Models.AtkesonBurstein;

/// <summary>A country's firms in a steady state, for each entrant.</summary>
internal sealed class Cohort
{
    public Cohort(StationaryChoices choices, Cutoffs cutoffs)
    {
        (Choices, Cutoffs) = (choices, cutoffs);
        Masses = FirmMasses.Stationary(choices, cutoffs.Exit);
        Totals = Masses.Total(cutoffs, choices.Terms, choices.Costs);
    }

    public StationaryChoices Choices { get; }

    /// <summary>Those of the choices, unless a node is split.</summary>
    public Cutoffs Cutoffs { get; }

    public FirmMasses Masses { get; }

    public FirmTotals Totals { get; }

    /// <summary>Υ: all research goods, those for entry too.</summary>
    public double Research => Choices.Economy.EntryCost + Totals.Research;

    /// <summary>The totals as present values over an entrant's life.</summary>
    public FirmTotals Discounted() => FirmMasses
        .Stationary(Choices, Cutoffs.Exit, Choices.Economy.Discount)
        .Total(Cutoffs, Choices.Terms, Choices.Costs);

    /// <summary>These firms with their cutoffs moved a share of the way to another cohort's.</summary>
    public Cohort Toward(Cohort other, double share) => new(Choices, Cutoffs.Toward(other.Cutoffs, share));
}
