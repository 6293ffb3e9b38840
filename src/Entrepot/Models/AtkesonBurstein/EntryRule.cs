namespace Entrepot.Models.AtkesonBurstein;

/// <summary>How a sweep turns its unknowns into entry. It affects the speed of the solver, but not the solution.</summary>
internal sealed class EntryRule
{
    /// <summary>The share of a shortage of firms that entry makes up in a year. With its lag, more would overshoot.</summary>
    private const double Correction = 0.4;

    private const double Nudge = 1e-4;

    /// <summary>Below this elasticity, profit says too little about the number of firms to steer by.</summary>
    private const double WeakestSignal = 0.5;

    private readonly double entrantsPerLogPrice;
    private readonly double steering;

    public EntryRule(CountrySteadyState final, MarketClearing clearing)
    {
        Economy economy = final.Economy;
        double size = final.Entrants * final.Firms.Totals.Size;
        Markets rest = clearing.Clear(size, logPrice: 0), dearer = clearing.Clear(size, Nudge);
        ResearchAtRest = final.Entrants * final.Firms.Research;
        entrantsPerLogPrice = (dearer.Research(economy) - rest.Research(economy)) / (Nudge * economy.EntryCost);
        LogFloorAtRest = -final.Entrants / entrantsPerLogPrice;

        double crowding = Math.Log(rest.Profit / clearing.Clear(size * Math.Exp(Nudge), logPrice: 0).Profit) / Nudge;
        steering = Correction / economy.PeriodsPerYear * crowding
            / Math.Max(crowding * crowding, WeakestSignal * WeakestSignal);
    }

    /// <summary>The research goods made in the final steady state.</summary>
    public double ResearchAtRest { get; }

    /// <summary>The log price of research that would leave nothing for entry there, to first order.</summary>
    public double LogFloorAtRest { get; }

    /// <summary>Entry, negative if the bound binds, given how far the log break-even price is above its floor.</summary>
    public double Planned(double logMargin) => entrantsPerLogPrice * logMargin;

    /// <summary>Entry, corrected for how far log profit turns out above the guess, which is zero at a solution.</summary>
    /// <remarks>Without the correction, a small error in entry would add up for centuries.</remarks>
    public double Actual(double planned, double surprise, double size) =>
        Math.Max(0, planned + (steering * size * surprise));
}
