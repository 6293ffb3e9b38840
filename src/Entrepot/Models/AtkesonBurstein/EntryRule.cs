namespace Entrepot.Models.AtkesonBurstein;

/// <summary>
/// How a sweep turns its unknowns into entry. It affects how fast the solver converges, but not to what.
/// </summary>
internal sealed class EntryRule
{
    /// <summary>The share of a shortage of firms that entry makes up in a year. Much more would overshoot.</summary>
    private const double Correction = 0.4;

    /// <summary>Below this elasticity, profit says too little about the number of firms to steer by.</summary>
    private const double WeakestSignal = 0.5;

    private const double Nudge = 1e-4;

    private readonly double researchPerLogPrice;
    private readonly double steering;

    public EntryRule(CountrySteadyState final, MarketClearing clearing)
    {
        Economy economy = final.Economy;
        double size = final.Entrants * final.Firms.Totals.Size, labor = economy.Labor;
        Markets rest = clearing.Clear(size, logPrice: 0, labor), dearer = clearing.Clear(size, Nudge, labor);
        researchPerLogPrice = (dearer.Research(economy, labor) - rest.Research(economy, labor)) / Nudge;
        LogFloorAtRest = -final.Entrants * economy.EntryCost / researchPerLogPrice;

        Markets crowded = clearing.Clear(size * Math.Exp(Nudge), logPrice: 0, labor);
        double crowding = Math.Log(rest.Profit / crowded.Profit) / Nudge;
        steering = Correction / economy.PeriodsPerYear * crowding
            / Math.Max(crowding * crowding, WeakestSignal * WeakestSignal);

        StationaryChoices choices = final.Firms.Choices;
        int entrant = choices.Lattice.Entry;
        double exporting = economy.ExportCost * Cutoffs.ShareFrom(choices.Cutoffs.Export, entrant);
        Upkeep = economy.PeriodsPerYear * (economy.OperatingCost + exporting + choices.Costs[entrant])
            / economy.EntryCost;
    }

    /// <summary>The log price of research that would leave nothing for entry in the final steady state.</summary>
    public double LogFloorAtRest { get; }

    /// <summary>The research that a new firm uses in a year, over the cost of its entry.</summary>
    public double Upkeep { get; }

    /// <summary>Entry, given how far the log break-even price is above its floor. Negative if entry stops.</summary>
    public double Planned(double logMargin, Terms terms) => researchPerLogPrice * logMargin / terms.EntryCost;

    /// <summary>Entry, corrected for log profit's excess over the guess, which is zero at a solution.</summary>
    /// <remarks>Without the correction, a small error in entry would add up for centuries.</remarks>
    public double Actual(double planned, double surprise, double size) =>
        Math.Max(0, planned + (steering * size * surprise));
}
